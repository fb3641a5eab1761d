import type { CDPSession } from '@playwright/test';

/** Megabytes of the JavaScript heap, split into what the compiler made and the page's own data. */
export async function weighHeap(session: CDPSession) {
  const chunks: string[] = [];
  const collect = ({ chunk }: { chunk: string }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);

  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const sizes = { code: 0, data: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at + fields.indexOf('type')]];
    if (type !== 'native')
      sizes[type === 'code' ? 'code' : 'data'] += nodes[at + fields.indexOf('self_size')];
  }
  const megabytes = (bytes: number) => Number((bytes / 1e6).toFixed(2));
  return { 'data, MB': megabytes(sizes.data), 'compiled code, MB': megabytes(sizes.code) };
}
