export interface Streams {
  stdin: AsyncIterable<Uint8Array>;
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown };
}

/** Control characters other than a line feed, and the marks that reorder text. */
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/gu;

/** Writes a line. Users' text passes through here, so nothing in it may steer the terminal. */
export function print(stream: Streams['stdout'], text: string): void {
  stream.write(`${text.replaceAll('\t', ' ').replace(UNSAFE, '\ufffd')}\n`);
}
