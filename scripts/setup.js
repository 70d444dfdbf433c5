// Installs the dependencies when they are missing or differ from the lockfile. It needs none itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  // Of the optional packages, npm installs only those for this platform.
  if (!existsSync(`${folder}/package.json`)) return folder === '' || optional === true;
  return folder === '' || readJson(`${folder}/package.json`).version === version;
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  // A global or production install of this package hands its settings down, so they are set back here.
  const settings = '--include=dev --global=false --location=project --dry-run=false --prefix=.';
  const command = `npm install --no-save --ignore-scripts --no-audit --no-fund ${settings}`;
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
