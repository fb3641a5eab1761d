import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Builds and serves the app with one module swapped: the one that draws. */
export async function servePlainDesign() {
  const config = {
    root: path('../../..'),
    logLevel: 'silent' as const,
    build: { outDir: path('../../../test-results/plain-design') },
    resolve: { alias: { './plotView.ts': path('./plotView.ts') } },
    preview: { host: '127.0.0.1', port: 0 },
  };
  process.env.NODE_ENV = 'production';
  await build(config);
  const server = await preview(config);
  return { address: server.resolvedUrls!.local[0], close: () => server.close() };
}
