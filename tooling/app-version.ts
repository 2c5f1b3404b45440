import { readFileSync } from 'node:fs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };

/** `RINGSEAT_VERSION` labels a build of one's own. */
export const defineVersion = { __APP_VERSION__: JSON.stringify(process.env.RINGSEAT_VERSION ?? version) };
