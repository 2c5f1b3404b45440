import stringWidth from 'string-width';

/** Characters that a terminal acts on, or that reorder or hide the text around them. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

const spelt = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line, in which every character shows as itself or as its code. */
export const safe = (text: string) => text.replace(/[\t\n\r\u00a0]/g, ' ').replace(UNSAFE, spelt);

/** JSON that parses to the same value, and is safe to print. */
export const safeJson = (value: unknown) => JSON.stringify(value).replace(UNSAFE, spelt);

export const widthOf = (text: string) => (/^[ -~†×“”’]*$/.test(text) ? text.length : stringWidth(text));

export function cut(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text.slice(0, 2 * width)];
  while (widthOf(characters.join('')) >= width) characters.pop();
  return `${characters.join('')}…`;
}

/** Safe lines of at most `width`, but for a word that is longer. */
export function wrap(text: string, width: number, indent = 0): string[] {
  const lines: string[] = [];
  let [line, used] = ['', indent];
  // Nearly all text is safe and one column to a character, and then no word needs a look of its own.
  const isPlain = /^[ -~†×“”’\u00a0]*$/.test(text);
  const words = text.split(' ').filter(Boolean);
  for (const word of isPlain ? words : words.map(safe)) {
    const needed = isPlain ? word.length : widthOf(word);
    if (line && used + 1 + needed > width) {
      lines.push(line);
      [line, used] = ['', indent];
    }
    used += needed + (line ? 1 : 0);
    line += line ? ` ${word}` : word;
  }
  // A no-break space has kept a figure with its unit.
  return [...lines, line].filter(Boolean).map((own) => ' '.repeat(indent) + own.replaceAll('\u00a0', ' '));
}
