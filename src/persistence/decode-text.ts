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

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; legacy: boolean } {
  let text: string;
  let legacy = false;
  try {
    text = new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
    legacy = true;
  }
  if (text.includes('\0')) throw new FileError('This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  // Re-saving can stack marks, and DOS tools end a file with Ctrl-Z.
  text = text.replace(/^(\ufeff|ï»¿)+/, '');
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, legacy };
}
