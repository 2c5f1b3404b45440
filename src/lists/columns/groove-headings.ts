import type { GrooveUse } from '../../inputs/column-choices.ts';
import { wordsOf } from './everyday-headings.ts';

const GROOVE = /^(groove|grv|nut|einstich)$/;
const DIAMETER = /^(diameter|diam?|ø|od|id|durchmesser|d)$/;
const WIDTH = /^(width|wide|w|breite|m)$/;
const LEAST = /^(min|minimum|least|lower|low|lsl)$/;
const GREATEST = /^(max|maximum|greatest|upper|high|usl)$/;
const OTHER = /^(ring|circlip|drawn|drawing|as|on|per|nom|nominal|limits?|of|mm|in|inch(es)?|cm|["″])$/;

/** The dimension of the drawn groove that a heading names, as "Groove Ø max (mm)" and "Nutbreite" do. */
export function grooveInHeading(heading: string): GrooveUse | undefined {
  if (!/groove|grv|nut|einstich/i.test(heading)) return undefined;
  const german = heading.replace(/(nut|einstich)(?:grund)?(?=-?(durchmesser|breite|ø))/i, 'groove ');
  // Alone, the German "Nut" is as likely an English nut.
  if (/\bnut\b/i.test(german)) return undefined;
  const words = wordsOf(german.replace(/[⌀∅]/g, ' ø '));
  const has = (pattern: RegExp) => words.some((word) => pattern.test(word));
  const isKnown = (word: string) =>
    [GROOVE, DIAMETER, WIDTH, LEAST, GREATEST, OTHER].some((known) => known.test(word));
  if (!has(GROOVE) || has(DIAMETER) === has(WIDTH) || !words.every(isKnown)) return undefined;
  const end = has(LEAST) === has(GREATEST) ? '' : has(LEAST) ? 'Min' : 'Max';
  return `groove${has(DIAMETER) ? 'Diameter' : 'Width'}${end}`;
}
