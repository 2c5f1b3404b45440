import { inWords } from '../../helpers/words.ts';
import { partsByNumber } from '../standards/parts.ts';
import { standards } from '../standards/index.ts';
import { CATALOGUE_NUMBER, cluesIn, type Clues, type NumberClue } from './clues.ts';
import {
  candidatesIn,
  kindsOf,
  leadingSizes,
  readDescription,
  sidesOf,
  type Description,
} from './description.ts';
import { partNumbered } from './part-number.ts';
import { occursIn } from './pattern.ts';
import { aRingOf, asking, conflict, noParts, ringNamed, ringTitle, type NameReading } from './reading.ts';
import { hasThickness, inchesOf, otherThickness } from './unlisted-size.ts';

/** The one reader of names: a number among other words, or a description. Its time is linear in the text's length. */

const LONGEST_QUOTED = 80;
const MOST_NUMBERS = 8;
const COVERED = `The standards covered are ${standards.map(({ title }) => title).join(', ')}.`;

function quote(pieces: Clues[]): string {
  const text = pieces.map((piece) => piece.text.trim()).join(', ');
  return `“${text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text}”`;
}

const describe = (pieces: Clues[]): Description => ({
  named: [...new Set(pieces.flatMap(({ named }) => named))],
  nouns: pieces.flatMap(({ nouns }) => nouns),
  kinds: pieces.flatMap(({ kinds }) => kinds),
  sides: pieces.flatMap(({ sides }) => sides),
  systems: pieces.flatMap(({ systems }) => systems),
  // Where it stands alone, a bare number may be an item's or a drawing's.
  measures: pieces.flatMap(({ measures, ofRing }) =>
    measures.filter(({ system, of, marked }) => ofRing || (system ?? of ?? marked)),
  ),
});

function noRing(pieces: Clues[]): NameReading {
  const quoted = quote(pieces);
  if (pieces.some(({ inPassing }) => inPassing))
    return noParts('other', `${quoted} is taken as another part, which only mentions a ring.`);
  if (pieces.some(({ ofOther }) => ofOther)) return noParts('other', `${quoted} is not a retaining ring.`);
  const [standard] = pieces.flatMap(({ otherStandards }) => otherStandards);
  if (standard)
    return noParts(
      'unreadable',
      `${standard} is not a retaining ring standard that Ringseat knows. ${COVERED}`,
    );
  const hint = !occursIn(quoted, CATALOGUE_NUMBER)
    ? 'is not a part number or a description that Ringseat knows'
    : 'looks like a McMaster-Carr number, which cannot be decoded';
  return noParts(
    'unreadable',
    `${quoted} ${hint}. Name a ring as “MS16624-3050”, “DIN 471 - 20” or “1/4 in E-clip”.`,
  );
}

/** A number stands unless the words beside it name another ring. */
function againstWords(
  { standard, reading }: NumberClue,
  description: Description,
  quoted: string,
): NameReading {
  const part = ringNamed(reading) ?? (reading.kind === 'inactive' ? reading.parts[0] : undefined);
  if (!part) return reading;
  const { named, measures } = description;
  const [sides, kinds] = [sidesOf(description), kindsOf(description)];
  const sizes = leadingSizes(
    measures.filter(({ system, of }) => system && of !== 'outside' && of !== 'inside'),
  );
  const matches = sizes.flatMap((size) =>
    candidatesIn(standard, size, false).filter((candidate) => candidate.part.sizes[0] === part.sizes[0]),
  );
  const agrees =
    (!named.length || named.includes(standard)) &&
    (!sides.size || sides.has(standard.side.id)) &&
    (!kinds.size || kinds.has(standard.kind) || (standard.kind === 'prong' && !kinds.has('heavy'))) &&
    // A size may be rounded, as .31 or 8 mm for .312.
    (!sizes.length ||
      matches.length ||
      sizes.some(
        ({ value, system = 'in' }) => Math.abs(inchesOf(value, system) / part.sizes[0].diameter - 1) < 0.02,
      ));
  if (!agrees) {
    const described = readDescription(description, quoted);
    const other = ringNamed(described);
    return conflict(
      `The number is ${ringTitle(part)}, ${aRingOf(standard)}, but the rest of ${quoted} says otherwise. Correct one.`,
      [
        { part, sense: 'the number is right' },
        ...(other ? [{ part: other, sense: 'the words are right', diameter: described.diameter }] : []),
      ],
    );
  }
  const isSeat = part.sizes.length > 1 || sizes[0]?.of === standard.side.id;
  const thickness = measures.find(({ of }) => of === 'thickness');
  if (
    thickness &&
    !hasThickness(part.sizes[0], inchesOf(thickness.value, thickness.system ?? standard.system))
  )
    return otherThickness(part);
  return { ...reading, diameter: isSeat ? matches[0]?.diameter : undefined };
}

function byNumbers(numbers: NumberClue[], description: Description, quoted: string): NameReading {
  const sizeOf = ({ reading }: NumberClue) =>
    (ringNamed(reading) ?? reading.kind === 'inactive') ? reading.parts[0]?.sizes[0] : reading.message;
  // A military number says more than the trade number that often stands beside it.
  const active = numbers.filter(({ reading }) => reading.kind === 'active');
  const rest = numbers.filter((number) => !active.some((other) => sizeOf(other) === sizeOf(number)));
  const distinct = [
    ...new Map(active.map((number) => [number.reading.parts[0], number])).values(),
    ...new Map(rest.map((number) => [sizeOf(number), number])).values(),
  ];
  const [only, other] = distinct;
  if (only && !other) return againstWords(only, description, quoted);
  const parts = distinct.flatMap(({ reading }) => ringNamed(reading) ?? []);
  const known = parts.length > 1 ? `: ${inWords(parts.map(ringTitle))}` : '';
  return conflict(
    `${quoted} names more than one ring${known}. Leave one.`,
    parts.map((part) => ({ part, sense: 'this number is meant' })),
  );
}

function readRing(pieces: Clues[], isAlone: boolean): NameReading | undefined {
  const quoted = quote(pieces);
  const description = describe(pieces);
  const ofRing = pieces.some((piece) => piece.ofRing);
  const all = pieces.flatMap(({ numbers }) => numbers);
  const strong = all.filter(({ weak }) => !weak);
  const [uncovered] = ofRing ? pieces.flatMap((piece) => piece.uncovered) : [];
  const sized = description.measures.some(({ system, of }) => of !== 'thickness' && (system ?? of));
  const numbers = (strong.length || (ofRing && sized) ? strong : all).slice(0, MOST_NUMBERS);
  const [first] = numbers;

  if (uncovered && !strong.length)
    return noParts('not-covered', `${quoted} is ${uncovered}, which Ringseat does not cover. ${COVERED}`);
  const [mistyped] = strong.length ? [] : pieces.flatMap((piece) => piece.mistyped);
  if (mistyped) return mistyped;
  if (first && ofRing) return byNumbers(numbers, description, quoted);
  if (first) {
    const reading = byNumbers(numbers, description, quoted);
    const part = ringNamed(reading);
    if (reading.kind === 'not-covered' || !pieces.some(({ whole, numbers: own }) => whole && own.length))
      return undefined;
    if (isAlone && (reading.kind !== 'missing' || reading.parts.length > 1)) return reading;
    // The metric series are a letter or two, as most designators are.
    if (part?.standard.system !== 'in') return undefined;
    return asking(`${quoted} has a number that may be ${ringTitle(part)}. If it is a ring, say so.`, [
      { part, sense: 'it is a ring' },
    ]);
  }
  const [undecoded] = pieces.flatMap((piece) => piece.undecoded);
  if (!ofRing) return undecoded ? noParts('undecoded', undecoded) : undefined;
  const [standard] = description.named.length ? [] : pieces.flatMap(({ otherStandards }) => otherStandards);
  if (standard)
    return noParts('not-covered', `${quoted} names ${standard}, which Ringseat does not cover. ${COVERED}`);
  const reading = readDescription(description, quoted);
  return undecoded && reading.kind === 'family'
    ? { ...reading, kind: 'undecoded', message: undecoded }
    : reading;
}

/** Words that were set aside may still call for another kind of ring than a description led to. */
function doubtFrom(aside: Clues[], reading: NameReading): NameReading | undefined {
  const part = reading.kind === 'described' ? ringNamed(reading) : undefined;
  const piece = aside.find(
    ({ uncovered, kinds }) => uncovered.length || kinds.some((kind) => kind !== part?.standard.kind),
  );
  return (
    part &&
    piece &&
    conflict(
      `This may be ${ringTitle(part)}, but ${quote([piece])} suggests another kind of ring. Name it by its number.`,
      [{ part, sense: 'those words are of something else' }],
    )
  );
}

const joined = (words: string[]) => [...new Set(words)].join(' ') || undefined;

/** Reads the pieces of one name, such as a row's number and its description. */
export function readClues(pieces: Clues[]): NameReading {
  const ofRing = pieces.some((piece) => piece.ofRing);
  if (!ofRing && pieces.some(({ ofOther }) => ofOther)) return noRing(pieces);
  // Text that is not about the ring and is not wholly understood may give the size or the metal of something else.
  const heeded = pieces.filter(
    (piece) =>
      piece.ofRing ||
      (!piece.ofOther &&
        (piece.whole || piece.numbers.length || piece.undecoded.length || piece.mistyped.length)),
  );
  const reading = readRing(
    heeded,
    pieces.every(({ whole }) => whole),
  );
  if (!reading) return noRing(pieces);
  const aside = pieces.filter((piece) => !heeded.includes(piece) && !piece.ofOther);
  const doubt = doubtFrom(aside, reading);
  if (doubt) return doubt;
  const finishWords = [reading.finishWords ?? [], ...heeded.map((piece) => piece.finishWords)].flat();
  const unread = [reading.unread ?? [], ...heeded.map((piece) => piece.doubtfulWords)].flat();
  return { ...reading, finishWords: joined(finishWords), unread: joined(unread) };
}

export function readName(text: string): NameReading {
  const part = partNumbered(text);
  if (part && partsByNumber.has(part.number)) return { kind: 'active', parts: [part] };
  return readClues([cluesIn(text)]);
}
