#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { whereToOpen } from './addresses.ts';
import { appServer } from './server.ts';

const HELP = `Usage: ringseat [--port PORT] [--host HOST]
       ringseat check FILE [options]

Serves the Ringseat retaining-ring calculator, or checks a parts list (see "ringseat check --help").

  --port PORT   port to listen on (default 4173; 0 picks a free one)
  --host HOST   address to listen on (default 127.0.0.1, this machine only; 0.0.0.0 for the network)
  --help        show this help
  --version     show the version`;

function stop(message: string, code: number): never {
  console.error(`ringseat: ${message}`);
  process.exit(code);
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: '4173' },
        host: { type: 'string', default: '127.0.0.1' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    }).values;
  } catch (error) {
    return stop(`${(error as Error).message}\nTry "ringseat --help".`, 2);
  }
}

function serve(port: string, host: string) {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    stop(`--port takes a number from 0 to 65535, not "${port}".`, 2);
  // An empty host would listen on every interface.
  if (!host.trim()) stop('--host needs an address.', 2);
  const folder = join(fileURLToPath(import.meta.url), '../../dist');
  if (!existsSync(join(folder, 'index.html'))) stop('the app is not built. Run "npm run build".', 1);

  const server = appServer(folder);
  server.on('error', (error: NodeJS.ErrnoException) => {
    const inUse = error.code === 'EADDRINUSE';
    stop(
      inUse
        ? `port ${port} is in use. Choose another with --port.`
        : `cannot listen on ${host}: ${error.message}`,
      1,
    );
  });
  server.listen(Number(port), host, () => {
    console.log(whereToOpen(host, server.address() as AddressInfo));
  });
}

if (process.argv[2] === 'check') {
  const { check } = await import('./check-command.ts');
  // A reader such as "head" may close the pipe early. The exit code is still the verdict.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exit(2);
    });
  }
  const { code, stdout, stderr } = await check(process.argv.slice(3), {
    stdin: () => process.stdin,
    width: process.stdout.columns || Number(process.env.COLUMNS) || undefined,
  });
  // Calling exit() would cut off what a pipe has not yet taken.
  process.exitCode = code;
  process.stdout.write(stdout, () => process.stderr.write(stderr));
} else {
  const options = readOptions();
  if (options.help) console.log(HELP);
  else if (options.version) console.log(__APP_VERSION__);
  else serve(options.port, options.host);
}
