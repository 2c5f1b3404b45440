import { Parser } from 'saxen';
import { decodeText } from '../../../persistence/decode-text.ts';

export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open: (tag: string, attribute: Attribute) => void;
  close?: (tag: string) => void;
  text?: (text: string) => void;
}

const unprefixed = (name: string) => name.slice(name.indexOf(':') + 1);

export const isTrue = (value?: string) => value === '1' || value === 'true';

/** Visits each element. Names lose their prefix, which differs from writer to writer. */
export function walkXml(bytes: Uint8Array, { open, close, text }: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) =>
    open(unprefixed(tag), (name) => {
      const all = attributes();
      for (const key in all) if (unprefixed(key) === name) return decode(all[key] ?? '');
      return undefined;
    }),
  );
  if (close) parser.on('closeTag', (tag) => close(unprefixed(tag)));
  if (text) parser.on('text', (raw, decode) => text(decode(raw)));
  parser.parse(decodeText(bytes).text);
}
