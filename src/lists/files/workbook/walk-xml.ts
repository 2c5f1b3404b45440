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

/** Writers spell a control character or an underscore as "_x000D_". No other needs it, so "Pump_x1000_v2" is a name. */
export const unescapeText = (text: string) =>
  text.replace(/_x(00[0-7][\dA-F])_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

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
  if (text) parser.on('cdata', text);
  parser.parse(decodeText(bytes).text);
}
