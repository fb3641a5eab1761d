/** Saves a blob, or the contents of a data: address, under a file name. */
export function download(fileName: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = typeof content === 'string' ? content : URL.createObjectURL(content);
  link.download = `penalty-lab-${fileName}`;
  link.click();
  // The browser may read the blob well after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadText(fileName: string, type: string, text: string): void {
  download(fileName, new Blob([text], { type: `${type};charset=utf-8` }));
}
