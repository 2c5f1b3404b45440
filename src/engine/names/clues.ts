import type { Side } from '../catalogue/side.ts';
import { standards } from '../standards/index.ts';
import type { Standard } from '../standards/standard.ts';
import { doubtfulWordsIn, finishWordsIn } from './finish-words.ts';
import { measuresIn, type Measure } from './measures.ts';
import { MILITARY_NUMBER, readMilitary } from './military-number.ts';
import { MISTYPED_NUMBER, readMistyped } from './mistyped-number.ts';
import { notAfter, anywhere, after, occursIn, type Pattern, replacedIn } from './pattern.ts';
import type { NameReading } from './reading.ts';
import { readTrade, seriesNamed, TRADE_NUMBER, TRADE_SERIES } from './trade-number.ts';
import * as known from './vocabulary.ts';

export interface NumberClue {
  standard: Standard;
  reading: NameReading;
  /** It has the form of a ring's number, but so have many other things. */
  weak: boolean;
}

/** What one piece of text says of a ring. A parts list gives several pieces for a row. */
export interface Clues {
  text: string;
  numbers: NumberClue[];
  /** Standards that are named without a whole number. */
  named: Standard[];
  nouns: ('e' | 'round' | 'any')[];
  kinds: Standard['kind'][];
  sides: Side['id'][];
  systems: Standard['system'][];
  measures: Measure[];
  finishWords: string[];
  /** Words that may name a material which is not rated. */
  doubtfulWords: string[];
  /** Numbers that are a ring's but for a slip. */
  mistyped: NameReading[];
  /** Kinds of ring that are not covered, such as "an inverted ring". */
  uncovered: string[];
  otherStandards: string[];
  /** What to say of a catalogue's own number for a ring. */
  undecoded: string[];
  /** It has a ring's noun, standard, maker or unmistakable number. */
  ofRing: boolean;
  /** The ring is only a feature of the thing that is named, as in "pin with circlip groove". */
  inPassing: boolean;
  /** It names some other part, or a tool. */
  ofOther: boolean;
  /** Every word was understood. */
  whole: boolean;
}

const METRIC = new Map(
  standards.filter(({ system }) => system === 'mm').map((entry) => [entry.id.slice(3), entry]),
);
const METRIC_NUMBERS = [...METRIC.keys()].join('|');
const METRIC_STANDARD = notAfter(
  '[A-Z]',
  String.raw`DIN[-. ]?(${METRIC_NUMBERS})(?:/(${METRIC_NUMBERS}))?(?:(?!\d)|(?=[1-9]\d{0,2}X\d))(?:[-:](?:19|20)\d\d(?:-\d\d)?(?!\d))?`,
);

export const CATALOGUE_NUMBER = notAfter('[A-Z0-9]', String.raw`(\d{4,5}[AKNT])\d{2,3}(?![A-Z\d])`);
const CATALOGUE_SERIES: Partial<Record<string, { is: string; kind?: 'e'; id?: string }>> = {
  '97431A': { is: 'an E-clip', kind: 'e' },
  '98543A': { is: 'an E-clip', kind: 'e' },
  '98541A': { is: 'a DIN 471 ring', id: 'DIN471' },
};
/** Of the supply classes that hold retaining rings, among other things. */
const STOCK_NUMBER = notAfter('[0-9-]', String.raw`53[26]5[- ]?\d\d[- ]?\d{3}[- ]?\d{4}(?!\d)`);
/** "N5000-200 / -175" names two rings, the second by its size alone. */
const SECOND_SIZE = /\b([A-Z\d]{1,7}-)(\d{1,4}) ?(?:[/,&]|OR|AND) ?-(?=\d)/g;
const ADDRESS = anywhere(String.raw`(?:HTTPS?://|WWW\.)\S*`);

const SEAT_BY_NOUN = Object.entries(known.SEATS).flatMap(([side, seat]) =>
  [
    known.words(
      `(?:FOR|FÜR|FUER|ON|IN) (?:(?:AN?|THE) )?(?:${seat})|(?:${seat})(?=[- ]{1,2}¶)|^(?:${seat})$`,
    ),
    known.wordsAfter('[¶§][-,( ]{1,3}', seat),
  ].map((pattern) => [pattern, side as Side['id']] as const),
);
const AFTER_ANOTHER =
  /[A-Z\d)][,; ]{1,3}(?:WITH|WITHOUT|W\/O?|INCL(?:UDING|UDES|\.)?|MIT|OHNE|BY|BEHIND|UNDER|TAKES|USES|NEEDS|ACCEPTS) ?[^¶§]{0,24}[¶§]/;
/** As a sentence speaks of a ring that is listed elsewhere. */
const IN_PROSE = /[A-Z\d)][,; ]{1,3}(?:THE|BETWEEN) {1,2}[¶§]$/;
const FORMERLY = notAfter('[A-Z]', '(?:WAS|REPLACES|INSTEAD OF|NOT|NO(?= {1,2}¶)) [^¶§]{0,12}[¶§]');
const PRINT_FILE = /\.(?:STL|3MF)\b/;
const FEATURE = after('[¶§]', '[- ]{1,2}(?:GROOVES?|GROOVED|SLOTS?|RECESS|HOLDER|SEAT|NUT)(?![A-Z])');

const NOUN_SIGN = /RING|CLIP|SICHERUNG|SEEGER|ANELL|ANNEAU|TRUARC|WALDES|ANDERTON/;
const NUMBERS = [
  CATALOGUE_NUMBER,
  STOCK_NUMBER,
  MILITARY_NUMBER,
  METRIC_STANDARD,
  MISTYPED_NUMBER,
  TRADE_NUMBER,
  ...known.OTHER_RINGS.map(([pattern]) => pattern),
];
const ANY_NUMBER = new RegExp(NUMBERS.map(({ regex }) => regex.source).join('|'));

/** A quick look, which spares most cells of a long list the whole reading. */
export function mayNameRing(text: string): boolean {
  const plain = known.normalise(text).replaceAll(/BEARING|SPRING/g, '');
  return (
    NOUN_SIGN.test(plain) || (ANY_NUMBER.test(plain) && NUMBERS.some((number) => occursIn(plain, number)))
  );
}

/** In "pin 8 x 30 + circlip", the size and any metal are the pin's. */
function withoutBundled(text: string): string {
  const items = text.split(' + ');
  const isRings = (item: string) => /[¶§‡]/.test(item);
  if (items.length < 2 || !items.some(isRings)) return text;
  return items.filter((item) => isRings(item) || !occursIn(item, known.OTHER_PARTS)).join(' ');
}

/** Each step takes what it has read out of the text, so that no later one reads it again. */
export function cluesIn(text: string): Clues {
  let rest = known.normalise(text).replace(SECOND_SIZE, '$1$2, $1');
  function take<T>(
    pattern: Pattern,
    read: (groups: (string | undefined)[], all: string) => T | undefined,
    mark = ' ',
  ) {
    const found: T[] = [];
    rest = replacedIn(rest, pattern, ([all, ...groups]) => {
      const clue = read(groups, all);
      if (clue !== undefined) found.push(clue);
      return clue === undefined ? all : mark;
    });
    return found;
  }
  const takeAll = <T>(table: (readonly [Pattern, T])[], mark?: string) =>
    table.flatMap(([pattern, meaning]) => take(pattern, () => meaning, mark));
  const takeText = (pattern: Pattern, mark?: string) => take(pattern, (_, all) => all, mark);

  const catalogued = take(CATALOGUE_NUMBER, ([series = ''], number) => ({
    number,
    series: CATALOGUE_SERIES[series],
  })).flatMap(({ number, series }) => (series ? [{ number, ...series }] : []));
  takeText(ADDRESS);
  const stocked = takeText(STOCK_NUMBER);
  const military = take(MILITARY_NUMBER, readMilitary, ' §');
  const metric = take(
    METRIC_STANDARD,
    (groups) => groups.slice(0, 2).flatMap((id) => METRIC.get(id ?? '') ?? []),
    ' §',
  ).flat();
  const otherRings = takeAll(known.OTHER_RINGS, ' § ');
  const mistyped = take(MISTYPED_NUMBER, readMistyped);
  const otherStandards = takeText(known.OTHER_STANDARD);
  if (otherStandards.length || known.OF_LOCK_WASHERS.test(rest))
    rest = rest.replaceAll('SICHERUNGSSCHEIBE', 'SCHEIBE');
  rest = rest.replace(known.JOINED_SIDE, '$1 ').replace(/SICHERUNGSRING(?=NUT|ZANGE)/g, '$& ');
  const nouns = takeAll(known.NOUNS, '¶');
  const traded = take(TRADE_NUMBER, readTrade, ' ‡ ');
  const makers = takeText(known.MAKERS);

  const series = nouns.length + makers.length ? take(TRADE_SERIES, (_, name) => seriesNamed(name), ' §') : [];

  const numbers = [...military, ...traded].flatMap(({ reading, ...clue }) =>
    reading ? [{ ...clue, reading }] : [],
  );
  const sheets = military.filter(
    ({ reading, weak }) => !reading && (!weak || nouns.length || !/[A-Z\d]/.test(rest)),
  );
  const named = [
    ...metric,
    ...series,
    ...sheets.map(({ standard }) => standard),
    ...standards.filter(({ id }) => catalogued.some((entry) => entry.id === id)),
  ];
  const isNamed = Boolean(
    named.length || otherRings.length || catalogued.length || numbers.some(({ weak }) => !weak),
  );

  const marked = rest.replaceAll('‡', '§');
  const first = marked.search(/[¶§]/);
  const before = marked.slice(0, Math.max(0, first));
  const isTool =
    occursIn(marked, known.TOOLS) &&
    !/(?:USE|WITH|NEEDS?|REQUIRES?|NO|MIT) [^¶§]{0,12}¶? ?(?:PLIER|TOOL|ZANGE)/.test(marked.slice(first + 1));
  const isFeature = takeText(FEATURE).length > 0;
  const isFor =
    /(?:FOR|FÜR) [^¶§]{0,16}$/.test(before.slice(-24)) &&
    occursIn(before, known.OTHER_PARTS) &&
    !/^(?:FOR|FÜR) /.test(before);
  const upToRing = marked.slice(0, first + 1);

  const finish = finishWordsIn(withoutBundled(rest));
  const { measures, rest: unmeasured } = measuresIn(finish.rest);
  rest = unmeasured;
  const kinds = [...takeAll(known.KINDS), ...catalogued.flatMap(({ kind }) => kind ?? [])];
  const stated = takeAll(known.SIDE_WORDS);
  const implied = takeAll(SEAT_BY_NOUN);
  const systems = takeAll(known.SYSTEM_WORDS);
  const uncovered = [...otherRings, ...takeAll(known.OTHER_KINDS)];
  const ofRing = !isTool && (isNamed || nouns.length > 0 || makers.length > 0);
  const ofOther =
    isTool ||
    (!ofRing &&
      (occursIn(rest, known.OTHER_PARTS) ||
        otherStandards.some((name) => known.OTHER_PART_STANDARD.test(name))));
  return {
    text,
    numbers: isTool ? [] : numbers,
    named,
    nouns,
    kinds,
    sides: stated.length || named.length ? stated : implied,
    systems,
    measures,
    finishWords: finish.words,
    doubtfulWords: ofRing || numbers.length ? doubtfulWordsIn(finish.rest) : [],
    mistyped: ofOther ? [] : mistyped,
    uncovered,
    otherStandards,
    undecoded: [
      ...catalogued.map(
        ({ number, is }) =>
          `${number} is a McMaster-Carr number for ${is}. Its size cannot be decoded from it: add the size, as in “for 1/4 in shaft”.`,
      ),
      ...stocked.map(
        (number) =>
          `${number} is a National Stock Number, which cannot be decoded. If it is a ring’s, give the MS number.`,
      ),
    ],
    ofRing,
    inPassing:
      ofRing &&
      (isFeature ||
        PRINT_FILE.test(marked) ||
        isFor ||
        AFTER_ANOTHER.test(upToRing) ||
        IN_PROSE.test(upToRing) ||
        occursIn(upToRing, FORMERLY)),
    ofOther,
    whole: !/[^\P{L}Ø]{2}/u.test(replacedIn(rest, known.FILLERS, () => '')),
  };
}
