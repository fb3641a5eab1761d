import { attempt, fail, readJson, say } from './run.js';

function installedVersion(path) {
  try {
    return readJson(`${path}/package.json`).version;
  } catch {
    return null;
  }
}

function matchesLockfile() {
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => !path || optional || installedVersion(path) === version,
  );
}

export function ensureDependencies() {
  if (matchesLockfile()) return;
  say('Installing dependencies');
  // No dependency needs its install script, and our own `prepare` would call this again. The
  // other flags undo settings inherited from `npm install --global` or NODE_ENV=production.
  const install = 'npm install --no-save --ignore-scripts --include=dev --global=false --prefix=.';
  // Plotly declares Node 22 but is only bundled, so npm's warnings would alarm for nothing.
  if (!attempt(`${install} --loglevel=error`, [], { shell: true, stdio: ['ignore', 2, 2] })) {
    fail('The dependencies could not be installed. The message from npm is above.');
  }
}
