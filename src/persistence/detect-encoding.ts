import type { Encoding } from '../helpers/legacy-encodings.ts';

export function decodeLegacy(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1, where dashes and quotes are control characters.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The bytes of an everyday word in each script: Cyrillic in consistent case; two or more kana or first-level kanji;
 * two or more first-level GB 2312 characters. Western text has its accented letters singly, among ASCII ones.
 */
const WORDS: [Encoding, RegExp][] = [
  [
    'windows-1251',
    /(?:^|[^a-zA-Z\xa8\xb8\xc0-\xff])(?:[\xa8\xc0-\xdf]?[\xb8\xe0-\xff]{2,}|[\xa8\xc0-\xdf]{3,})(?![a-zA-Z\x80-\xff])/g,
  ],
  ['shift-jis', /(?:[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]){2,}/g],
  ['gbk', /(?:[\xa1\xa3\xa6\xb0-\xd7][\xa1-\xfe]){2,}/g],
  // Half-width katakana come last, since Chinese has the same bytes.
  ['shift-jis', /(?:[\xa6-\xdf]|[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]){4,}/g],
];

const SAMPLE_BYTES = 20_000;
const LEAST_SHARE = 0.6;

const nonAsciiCount = (bytes: string) => bytes.replace(/[^\x80-\xff]/g, '').length;

/** The encoding whose words account for most of the bytes outside ASCII; Windows-1252 if none does. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = String.fromCharCode(...bytes.subarray(start, start + SAMPLE_BYTES));
  let best: { encoding: Encoding; count: number } = {
    encoding: 'windows-1252',
    count: LEAST_SHARE * nonAsciiCount(sample),
  };
  for (const [encoding, word] of WORDS) {
    const count = nonAsciiCount(sample.match(word)?.join('') ?? '');
    if (count > best.count && !decodeLegacy(bytes, encoding).includes('\ufffd')) best = { encoding, count };
  }
  return best.encoding;
}
