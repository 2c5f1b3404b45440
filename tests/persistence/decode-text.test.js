import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/persistence/decode-text.ts';

describe('text files', () => {
  const TEXT = 'Größe, 1″';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    Buffer.from(TEXT),
    Buffer.from(`\ufeff${TEXT}`),
    Buffer.from(`\ufeff\ufeff\ufeff${TEXT}`),
    Buffer.from(`${TEXT}\x1a`),
    utf16(`\ufeff${TEXT}`),
    utf16(`\ufeff${TEXT}`).swap16(),
    utf16(TEXT),
    utf16(TEXT).swap16(),
  ])('encoding %#', (bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT });
  });

  test('a mark settles UTF-16 that has no Latin letters', () => {
    expect(
      [utf16('\ufeff軸径'), utf16('\ufeff軸径').swap16()].map((bytes) => decodeText(bytes).text),
    ).toEqual(['軸径', '軸径']);
  });

  test('Windows-1252, and binary', () => {
    expect(decodeText(Buffer.from('ÿes!', 'latin1')).text).toBe('ÿes!');
    expect(decodeText(Buffer.from('ÿ Größe', 'latin1'))).toEqual({ text: 'ÿ Größe', legacy: 'windows-1252' });
    expect(() => decodeText(Buffer.from('PDF data\0 and more'))).toThrow(/not a text file/);
  });
});
