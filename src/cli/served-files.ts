import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { lookup } from 'mrmime';

const ENCODERS = {
  // The highest quality would hold up the first visit by a second.
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};

export type Encoding = keyof typeof ENCODERS;
export const ENCODINGS = Object.keys(ENCODERS) as Encoding[];

export interface ServedFile {
  type: string;
  bytes: Buffer;
  /** Of the content, since `npm pack` gives every file of every version the same date. */
  hash: string;
  encoded: (encoding: Encoding) => Promise<Buffer>;
}

function servedFile(path: string, bytes: Buffer): ServedFile {
  const type = lookup(path) ?? 'application/octet-stream';
  const made: Partial<Record<Encoding, Promise<Buffer>>> = {};
  return {
    type: type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    bytes,
    hash: createHash('sha256').update(bytes).digest('base64url'),
    encoded: (encoding) => (made[encoding] ??= ENCODERS[encoding](bytes)),
  };
}

/** Reads on every request, so that a folder replaced by an upgrade is served as it now is. */
export function filesIn(folder: string): (urlPath: string) => Promise<ServedFile | undefined> {
  const root = resolve(folder) + sep;
  const known = new Map<string, ServedFile>();
  return async (urlPath) => {
    try {
      const path = join(root, decodeURIComponent(urlPath).replace(/\/$/, '/index.html'));
      if (!path.startsWith(root)) return undefined;
      const bytes = await readFile(path);
      if (!known.get(path)?.bytes.equals(bytes)) known.set(path, servedFile(path, bytes));
      return known.get(path);
    } catch {
      // The path is malformed, or names no file that can be read.
      return undefined;
    }
  };
}
