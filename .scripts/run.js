import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

// Progress goes to stderr, because `npm pack` builds and its callers read stdout.
export function say(message) {
  console.error(`\n» ${message}`);
}

export function fail(message) {
  say(message);
  process.exit(1);
}

/** Runs a command in the project's root, and tells whether it succeeded. */
export function attempt(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** The script behind a package’s command. Running it with Node needs no shell on any system. */
export function tool(packageName, command = packageName) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  return join(ROOT, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}

/** Announces a Node command and runs it. The script ends if it fails. */
export function step(title, args, options) {
  say(title);
  if (!attempt(process.execPath, args, options)) fail(`Failed: ${title}`);
}
