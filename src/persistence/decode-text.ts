import type { Encoding } from '../helpers/legacy-encodings.ts';
import { decodeLegacy, detectEncoding } from './detect-encoding.ts';

/** A file that cannot be used. The message names the cause. */
export class FileError extends Error {}

const startsWith = (bytes: Uint8Array, ...mark: number[]) =>
  mark.every((byte, index) => bytes[index] === byte);

const SAMPLE = 2000;

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // UTF-16 with no mark: in mostly Latin text every other byte is zero.
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export const isWorkbook = (bytes: Uint8Array) =>
  startsWith(bytes, 0x50, 0x4b, 0x03, 0x04) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** DOS tools end a file with it. */
const CTRL_Z = '\x1a';

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark. Anything else is read in the `chosen` encoding, or else
 * the likeliest, and `legacy` names it.
 */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): { text: string; legacy?: Encoding } {
  let text = decodeUnicode(bytes);
  let legacy: Encoding | undefined;
  if (text === undefined) {
    const body = bytes.at(-1) === CTRL_Z.charCodeAt(0) ? bytes.subarray(0, -1) : bytes;
    legacy = chosen ?? detectEncoding(body);
    text = decodeLegacy(body, legacy);
  } else if (text.endsWith(CTRL_Z)) text = text.slice(0, -1);
  if (text.includes('\0')) throw new FileError('This is not a text file. Save it as CSV in UTF-8.');
  // Re-saving can stack marks.
  return { text: text.replace(/^(\ufeff|ï»¿)+/, ''), legacy };
}
