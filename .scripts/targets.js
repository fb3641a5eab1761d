import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, step, tool } from './run.js';

const SOURCE_FOLDERS = ['src', 'public', '.scripts'];
const SOURCE_FILES = ['index.html', 'vite.config.ts', 'package.json', 'package-lock.json'];

const vite = (mode) => [tool('vite'), 'build', '--mode', mode, '--logLevel', 'warn'];

export const SITE = {
  title: 'the site',
  output: 'dist/site/serviceWorker.js',
  command: () => vite('production'),
};
export const COMMAND = {
  title: 'the command and the library',
  output: 'dist/node/cli.js',
  command: () => vite('node'),
};
const TYPES = {
  title: 'the library’s types',
  output: 'dist/types/index.d.ts',
  command: () => [tool('typescript', 'tsc'), '--project', '.scripts/tsconfig.types.json'],
};
const SINGLE_FILE = {
  title: 'the single file',
  output: 'dist/penalty-lab.html',
  command: () => vite('single-file'),
};
const EVERYTHING = [SITE, COMMAND, TYPES, SINGLE_FILE];

function changedAt(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function build({ title, command }) {
  // Vite builds React for development if it inherits another NODE_ENV.
  const env = { ...process.env, NODE_ENV: 'production' };
  step(`Building ${title}`, command(), { env, stdio: ['ignore', 2, 2] });
}

export function buildEverything() {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  EVERYTHING.forEach(build);
}

/** Builds each target that is missing, or older than a source file. */
export function ensureBuilt(targets = EVERYTHING) {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  const lastEdit = Math.max(...[...SOURCE_FILES, ...inFolders].map(changedAt));
  targets.filter(({ output }) => changedAt(output) < lastEdit).forEach(build);
}
