import { Inflate, Unzip, UnzipPassThrough } from 'fflate';
import { LARGEST_LIST } from '../limits.ts';
import { FileError } from '../../../persistence/decode-text.ts';

export interface Archive {
  has: (path: string) => boolean;
  unpack: (path: string) => Uint8Array;
}

const DEFLATED = 8;
/** Deflate expands about 1,000 times at most, so one step passes the limit by 4 MB at most. */
const STEP = 4096;

/** Hands over an entry's bytes still packed. */
class LeavePacked extends UnzipPassThrough {
  static override compression = DEFLATED;
}

function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

/** A zip file whose entries are unpacked when asked for. The bytes are counted as they come, since headers can lie. */
export function openArchive(bytes: Uint8Array): Archive {
  const entries = new Map<string, { deflated: boolean; chunks: Uint8Array[] }>();
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    entries.set(file.name.replaceAll('\\', '/'), { deflated: file.compression === DEFLATED, chunks });
    file.ondata = (error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(LeavePacked);
  unzip.push(bytes, true);

  let size = 0;
  const unpack = (path: string) => {
    const entry = entries.get(path);
    if (!entry) throw new Error(`${path} is missing`);
    const packed = concatenate(entry.chunks);
    const chunks: Uint8Array[] = [];
    const take = (chunk: Uint8Array) => {
      size += chunk.length;
      if (size > LARGEST_LIST)
        throw new FileError(
          'Unpacked, the workbook is over the 20 MB limit. Split it, or save the sheet as CSV.',
        );
      chunks.push(chunk);
    };
    if (entry.deflated) {
      const inflate = new Inflate(take);
      for (let at = 0; at < packed.length; at += STEP)
        inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    } else take(packed);
    return concatenate(chunks);
  };
  return { has: (path) => entries.has(path), unpack };
}
