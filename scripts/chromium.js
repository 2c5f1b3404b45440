import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const onPath = (names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** `CHROMIUM_PATH`, else a Chromium on PATH, else Playwright's own download if it is there. */
function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  return chosen || (onPath(NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path)));
}

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    spawnSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' }).status === 0
  );
}

function installFromDebian() {
  if (!existsSync('/etc/debian_version')) return;
  const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  run(...apt, 'update', '-qq');
  run(...apt, 'install', '-y', '-qq', 'chromium', 'fonts-liberation');
}

/** Finds a Chromium, installing one if need be. */
export function ensureChromium() {
  if (!findChromium()) installFromDebian();
  if (!findChromium()) run('npx', 'playwright', 'install', 'chromium');
  const path = findChromium();
  if (!path) throw new Error('No Chromium could be found or installed. Set CHROMIUM_PATH to one.');
  return path;
}

export const launchOptions = () => ({ executablePath: ensureChromium(), args: ['--disable-quic'] });
