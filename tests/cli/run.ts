import { Readable } from 'node:stream';
import { runCommand } from '../../src/cli/command.ts';

export const PROBLEM = 'minimize x1^2 + x2^2\nsubject to\n  x1 + x2 >= 1\nstart (-1, 4)\n';

/** Runs the command in this process, with `input` on its stdin. */
export async function run(args: string[], input: string | Iterable<Buffer> = '') {
  const printed = { stdout: '', stderr: '' };
  const code = await runCommand(args, {
    stdin: Readable.from(typeof input === 'string' ? [Buffer.from(input)] : input),
    stdout: { write: (text) => (printed.stdout += text) },
    stderr: { write: (text) => (printed.stderr += text) },
  });
  return { code, ...printed };
}

export async function solveAsJson(input: string, ...flags: string[]) {
  const { code, stdout, stderr } = await run(['solve', '-', '--json', ...flags], input);
  return { code, stderr, report: JSON.parse(stdout) };
}
