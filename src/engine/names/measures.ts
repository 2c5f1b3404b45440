import type { Side } from '../catalogue/side.ts';
import type { Standard } from '../standards/standard.ts';
import { notAfter, anywhere, replacedIn, matchesIn } from './pattern.ts';
import { SEATS, words, wordsNotAfter } from './vocabulary.ts';

/** A size in a name. */
export interface Measure {
  value: number;
  /** As it would be printed, without its unit. */
  text: string;
  /** Absent for a bare number. */
  system?: Standard['system'];
  /** It is written as only a size would be: “Ø8”, “size 8”, “8 x 0.8”. */
  marked?: boolean;
  /** What it measures, if the name says. `listed` follows a standard; `outside` and `inside` are OD and ID. */
  of?: Side['id'] | 'groove' | 'thickness' | 'listed' | 'outside' | 'inside';
}

const NUMBER = String.raw`(?:[1-9][ -])?\d{1,2}/(?:2|4|8|16|32|64)|\d{1,3}[.,]\d{1,4}|\.\d{1,4}|\d{1,3}`;
const UNIT = String.raw`[- ]?(?:MM|MILLIMET(?:ER|RE)S?|"|INCH(?:ES)?|ZOLL|IN(?! (?:THE|A|EACH|STOCK)\b)\.?)`;
const DIAMETER = String.raw`(?:DIAMETER|DIAM?\.?|DURCHMESSER|Ø)`;

const ROLES: [string, Measure['of'] | 'none'][] = [
  ['(?:GROOVE )?(?:WIDTH|WIDE|DEPTH|DEEP)|LONG|LENGTH|SHOULDER', 'none'],
  [SEATS.shaft, 'shaft'],
  [SEATS.bore, 'bore'],
  ['GROOVES?|NUT', 'groove'],
  ['THICK(?:NESS)?|THK|DICKE?', 'thickness'],
  [String.raw`O\.?D\.?|OUT(?:SIDE|ER) DIA(?:METER)?`, 'outside'],
  [String.raw`I\.?D\.?|IN(?:SIDE|NER) DIA(?:METER)?`, 'inside'],
];
const ROLE = ROLES.map(([source]) => source).join('|');
const ROLE_TESTS = ROLES.map(([source, of]) => [new RegExp(`^(?:${source})$`), of] as const);

const MEASURE = new RegExp(
  String.raw`(?:(?<before>${ROLE})(?:[-:= ]{0,2}(?:${DIAMETER}|SIZE|OD|ID|OF)){0,2}[-:= ]{0,3})?` +
    String.raw`(?<mark>(?:${DIAMETER}|SIZE|GRÖSSE|RS|D1?(?= ?=)|[DM](?=\d))[-:= ]{0,3})?(?<number>${NUMBER})(?<unit>${UNIT})?` +
    String.raw`(?: ?X ?(?<second>${NUMBER})(?<secondUnit>${UNIT})?)?(?![A-Z\d/]|[.,]\d)` +
    String.raw`(?<tail>(?: (?:${DIAMETER}|H\d{1,2}|HEX|ROUND|STEEL)|(?: [OI]D(?= (?:${SEATS.shaft}|${SEATS.bore})))){0,2}[- ](?!GROOVE [\d.]{1,6} ?X)(?<after>${ROLE})(?![A-Z]))?`,
  'y',
);

/** Numbers that are no sizes: counts, loads, steels, years, ranges and other parts' codes. */
const NOT_SIZES = [
  notAfter('[0-9.,]', String.raw`1\.4(?!375)[0-5]\d\d(?!\d)`),
  words(
    String.raw`(?:QTY|QUANTITY|PACK OF|BOX OF|BAG OF|ITEM|POS|REV|NO|NR|GRADE)[.:]? ?\d{1,5}(?![\d./]| ?MM)`,
  ),
  wordsNotAfter(
    '[0-9.,/]',
    String.raw`\d{1,6}(?:[.,]\d{1,3})?[- ]?(?:PCS?|PIECES?|PACKS?|PK|NOS?|EA|EACH|OFF|STK|STÜCK|PER|PLACES|PLCS|K?N|LBF?S?|KG|G|RPM|HRC|CM|%)`,
  ),
  anywhere(String.raw`^\d{1,4} ?X(?= (?![\d.])| ?(?:\d{1,2}/|(?:[3-9]|[1-9]\d{1,2}) ?MM))|\(\d{1,4}X?\)`),
  notAfter(String.raw`[\d"]|\d |MM ?|[A-Z]`, String.raw`X ?\d{1,4}(?![\d.,/]| ?MM)`),
  notAfter('[0-9.,/]', String.raw`\d{1,4}X(?= ?$| [A-Z¶§])`),
  notAfter('[0-9./]', String.raw`\d{1,6}(?:\.\d{1,2})?(?:-\d{1,6}(?:\.\d{1,2})?){1,4}(?![\d/])(?: ?MM)?`),
];

function valueOf(text: string): number {
  const [, whole = 0, above, below] = /^(?:(\d)[ -])?(\d+)\/(\d+)$/.exec(text) ?? [];
  return above ? Number(whole) + Number(above) / Number(below) : Number(text.replace(',', '.'));
}

const LARGEST_IN_INCHES = 12;
const LARGEST_BARE = 300;

function systemOf(number: string, unit?: string): Measure['system'] {
  if (unit?.includes('M')) return 'mm';
  // In "circlip 40 in housing" the word is no unit.
  const inches = unit && (!/IN\.?$/.test(unit) || valueOf(number) <= LARGEST_IN_INCHES);
  return inches || /\/|^\./.test(number) ? 'in' : undefined;
}

const roleOf = (word?: string) => (word ? ROLE_TESTS.find(([test]) => test.test(word))?.[1] : undefined);

function measuresOf(groups: Partial<Record<string, string>>, lead: string, trail: string): Measure[] {
  const { before, mark, number = '', unit, second, secondUnit, after } = groups;
  const system = systemOf(number, unit ?? secondUnit) ?? (mark === 'M' ? 'mm' : undefined);
  const value = valueOf(number);
  let of = roleOf(before ?? after);
  if (of === 'none' || !value || (!system && value > LARGEST_BARE)) return [];
  // Catalogues write "for 8 mm OD" of the shaft.
  if (/FOR (?:AN? )?$/.test(lead)) of = of === 'outside' ? 'shaft' : of === 'inside' ? 'bore' : of;
  if (/§[-:, ]{0,2}$/.test(lead) && mark !== 'Ø' && mark !== 'M') of ??= 'listed';
  // "4 circlips" counts them.
  const counts = /^\d+$/.test(number) && !(system ?? of ?? mark ?? second) && trail.includes('¶');
  if (counts) return [];
  const size = { value, text: number.replace(',', '.'), system, of, marked: Boolean(mark ?? second) };
  // A groove's second figure is its width.
  if (!second || of === 'groove') return [size];
  const thickness = { value: valueOf(second), text: second, system: systemOf(second, secondUnit) ?? system };
  return [
    { ...size, of: of === 'thickness' ? undefined : of },
    { ...thickness, of: 'thickness' },
  ];
}

const STARTS = notAfter('[A-Z0-9./#$€£]', '[A-Z0-9.Ø]');
const LOOK_AROUND = 24;

/** The sizes in normalised text, in which ¶ stands for a ring's noun and § for its standard; and what is left. */
export function measuresIn(text: string): { measures: Measure[]; rest: string } {
  if (!/\d/.test(text)) return { measures: [], rest: text };
  const cleaned = NOT_SIZES.reduce((left, pattern) => replacedIn(left, pattern, () => ' ~ '), text);
  const measures: Measure[] = [];
  const rest: string[] = [];
  let end = 0;
  for (const { index } of matchesIn(cleaned, STARTS)) {
    if (index < end) continue;
    MEASURE.lastIndex = index;
    const match = MEASURE.exec(cleaned);
    if (!match?.groups) continue;
    rest.push(cleaned.slice(end, index));
    // With a word before it, the word after it belongs to the next size.
    end = MEASURE.lastIndex - (match.groups.before ? (match.groups.tail?.length ?? 0) : 0);
    const lead = cleaned.slice(Math.max(0, index - LOOK_AROUND), index);
    measures.push(...measuresOf(match.groups, lead, cleaned.slice(end, end + LOOK_AROUND)));
  }
  return { measures, rest: [...rest, cleaned.slice(end)].join(' ') };
}
