import { createReadStream, fstatSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { checkListSize } from '../lists/files/limits.ts';

export type Input = () => AsyncIterable<Uint8Array> & { fd?: number };

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
};

function explained(action: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? new Error(`cannot ${action}: ${REASONS[code] ?? message}.`, { cause: error }) : error;
}

/** Stops at the size limit, since a pipe has no size to ask for. */
export async function readInput(file: string, stdin: Input): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Uint8Array> = file === '-' ? stdin() : createReadStream(file);
    for await (const chunk of stream) {
      checkListSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw explained(`read “${file}”`, error);
  }
  return Buffer.concat(chunks);
}

/** Compares the files and not their names, which a link or a redirection would get past. */
function isInput(out: string, file: string, stdin: Input): boolean {
  const target = statSync(out, { bigint: true, throwIfNoEntry: false });
  const fd = file === '-' ? stdin().fd : undefined;
  if (!target || (file === '-' && fd === undefined)) return false;
  const source = fd === undefined ? statSync(file, { bigint: true }) : fstatSync(fd, { bigint: true });
  return source.dev === target.dev && source.ino === target.ino;
}

export function refuseOverwrite(out: string, file: string, stdin: Input): void {
  if (isInput(out, file, stdin)) throw new Error('--out names the list itself. Choose another file.');
}

export async function writeOutput(path: string, contents: Blob): Promise<void> {
  try {
    await writeFile(path, new Uint8Array(await contents.arrayBuffer()));
  } catch (error) {
    throw explained(`write --out “${path}”`, error);
  }
}
