import type { FinishId } from '../catalogue/table-types.ts';
import { memoizeByText } from '../../helpers/memoize.ts';
import { notAfter, matchesIn, replacedIn } from './pattern.ts';

/** Where words leave a choice, the first of these is taken. */
export const ANY_FINISH: readonly FinishId[] = [
  'phosphate',
  'cres',
  'zinc',
  'cadmium',
  'becu',
  'becu-cadmium',
];

const CARBON: FinishId[] = ['phosphate', 'zinc', 'cadmium'];

const term = (pattern: string, finishes: readonly FinishId[]) =>
  [new RegExp(` (${pattern})(?= )`, 'g'), finishes] as const;

/** Each term and the finishes that it leaves possible. A longer term stands before any word within it. */
const TERMS = [
  term(
    [
      '(stainless|corrosion resist(ant|ing)|rostfrei(e[mr])?|nichtrostend(e[mr])?)( spring| federstahl)?',
      'cres|sst?|s s|st st|sus|va|inox|niro|edelstahl|v?[24]a|a[24]( [578]0)?',
      '(ph ?)?(15 [57]|17 [47])( ?ph)?( ?mo)?|18 8|(ss|sus|aisi)?(30[1-4]|316|420|632)(l|ss)?',
      '1 4[0-5]\\d\\d|s1[57][4-7]00|x\\d+cr[a-z]*\\d*( \\d+){0,2}',
    ].join('|'),
    ['cres'],
  ),
  term('beryllium ?(copper|kupfer|bronze)|(copper|kupfer) ?beryllium|be ?cu|cu ?be2?|c17[02]00', [
    'becu',
    'becu-cadmium',
  ]),
  term('spring steel|carbon|federstahl|fst|kohlenstoffstahl|10[6-9][05]|1074|ck?(6[07]|75)s?|65mn', CARBON),
  term('steel|stahl', [...CARBON, 'cres']),
  // One sheet gives zinc-nickel the digit of cadmium.
  term('(zinc|zink|zn) ?(nickel|ni)', ['zinc', 'cadmium']),
  term('zinc|zink|zn|b?zp|galvani[sz]ed|verzinkt', ['zinc']),
  term('cadmium|cad|cd|kadmiert|verkadmet', ['cadmium', 'becu-cadmium']),
  term('phosphat(ed?|ing|i[sz]ed|iert)?|phos|parkeri[sz]ed', ['phosphate']),
  term('black oxide|blackened|brüniert|geschwärzt', ['phosphate', 'cres']),
  term('plain|bare|none|unplated|uncoated|natural|blank|ohne', ['phosphate', 'cres', 'becu']),
  term('passivat(ed?|ion)|passiviert', ['cres', 'zinc', 'cadmium']),
  term('(electro)?plat(ed?|ing)|galvanisch|chromated?', ['zinc', 'cadmium', 'becu-cadmium']),
  term(
    'black|schwarz|yellow|gelb|clear|blue|bright|oil(ed)?|geölt|coat(ed|ing)|finish|hardened|tempered|gehärtet|' +
      'and|und|with|type|grade|alloy|aisi|sae|uns|r?h ?(9[05]0|1\\d{3})|n a',
    ANY_FINISH,
  ),
];

const LONGEST = 100;

function read(text: string): readonly FinishId[] | undefined {
  const words =
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}?]+/gu) ?? [];
  let rest = ` ${words.join(' ')} `.replace(/ (zinc|zink) (phosphat)/, ' $2');
  let possible = ANY_FINISH;
  for (const [pattern, finishes] of TERMS) {
    const without = rest.replace(pattern, ' ');
    if (without !== rest) possible = possible.filter((finish) => finishes.includes(finish));
    rest = without;
  }
  return rest.trim() ? undefined : possible;
}

const readOnce = memoizeByText(read);

/**
 * The finishes that a material or a finish, as people write it, leaves possible. Undefined unless every word is
 * understood, since the one left over might be "stainless" in another spelling, or "not".
 */
export function finishesMeant(text: string): readonly FinishId[] | undefined {
  return text.length > LONGEST ? undefined : readOnce(text);
}

const AUSTENITIC =
  /(?:^|[^\d.])(30[1-4]|316|18[- ]8|1[. ]4[345]\d\d)(?!\d)|\b(v?[24]a|a[24]|x\d+crni(?!al|moal|cunb)[a-z]*)(?![a-z])/i;

/** A 300-series grade among words for a ring's material. It is stainless, but not the sheets' hardened alloy. */
export const softStainlessIn = (text: string) => AUSTENITIC.exec(text)?.slice(1).find(Boolean);

/** After a material's word: it is not followed by the name of some other part. */
export const OF_THE_RING = String.raw`(?![A-ZÄÖÜ\d])(?![- ](?:STAINLESS )?(?:STEEL )?(?:SHAFT|AXLE|ROD|PIN|HOUSING|TUBE|HUB|BUSH|GEAR))`;

/** The terms that can mean nothing else in a description. A bare 304 or 1075 may be a size or a drawing's number. */
const WITHIN_A_NAME = notAfter(
  '[A-ZÄÖÜ0-9.]',
  String.raw`(?:${[
    '(?:(?:30[24]|316L?) )?(?:STAINLESS|CORROSION[- ]RESIST(?:ANT|ING))(?: SPRING)?(?: STEEL)?(?: 30[24]| 316L?)?|CRES|SST?|INOX|NIRO|EDELSTAHL|V[24]?A|A[24](?:-[578]0)?',
    String.raw`(?:ROSTFREI|NICHTROSTEND)(?:E[MR])?(?: FEDERSTAHL)?|S/S|ST[/.] ?ST|SUS|X\d{1,2}CR[A-Z]{0,6}\d{1,2}(?:-\d{1,2}){0,2}`,
    String.raw`(?:PH ?)?1[57]-[457] ?(?:PH|MO)|PH ?15-7|18-8|(?:SS|SUS|AISI) ?(?:30[1-4]|316|420)|(?:30[24]|316|420) ?SS|1\.4(?!375)[0-5]\d\d`,
    'BERYLLIUM[- ]COPPER|BE[- ]?CU|CUBE2|SPRING[- ]STEEL|CARBON(?: STEEL)?|FEDERSTAHL|FST|65MN|(?:ZINC[- ])?PHOSPHAT(?:ED?|IERT)',
    'ZINC(?:[- ]NICKEL)?|VERZINKT|GALVANI[SZ]ED|B?ZP|CADMIUM|CAD(?= PLATE)|BLACK[- ]OXIDE|BRÜNIERT|PASSIVATED|PLATED|STEEL|STAHL',
  ].join('|')})${OF_THE_RING}`,
);

/** Materials that no table rates, a misspelt "stainless", and bare grades, which may also be a drawing's number. */
const IN_DOUBT = notAfter(
  '[A-ZÄÖÜ0-9.#-]',
  String.raw`(?:${[
    '(?:PHOSPHOR|ZINN)?BRONZE|BRASS|MESSING|COPPER|KUPFER|BERYLLIUM|CUSN[0-9]|ALUMINI?UM|TITAN(?:IUM)?',
    'INCONEL|ELGILOY|MONEL|HASTELLOY|A-?286|PLASTIC|KUNSTSTOFF|NYLON|STAINL?[A-Z]{1,4}|(?:30[24]|316)L?(?![-./])',
  ].join('|')})${OF_THE_RING}`,
);

export const doubtfulWordsIn = (text: string) =>
  matchesIn(text, IN_DOUBT).map(([word]) => word.toLowerCase());

/** The words for the ring's material and finish in a normalised name, and what is left of it. */
export const finishWordsIn = (text: string) => ({
  words: matchesIn(text, WITHIN_A_NAME).map(([word]) => word.toLowerCase()),
  rest: replacedIn(text, WITHIN_A_NAME, () => ' '),
});
