import { inWords } from '../../helpers/words.ts';
import { partsOf } from '../standards/parts.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import { standards } from '../standards/index.ts';
import type { Standard } from '../standards/standard.ts';
import { isListed } from '../checks/size.ts';
import { systemOfSize } from '../select/system.ts';
import type { Clues } from './clues.ts';
import type { Measure } from './measures.ts';
import { ringOfSize } from './part-number.ts';
import {
  aRingOf,
  asking,
  conflict,
  noParts,
  ringTitle,
  type Candidate,
  type NameReading,
} from './reading.ts';
import { hasThickness, inchesOf, otherThickness, sizesAround, unlistedSize } from './unlisted-size.ts';

/** A ring that is named by its kind or standard, and a size. */

export type Description = Pick<Clues, 'named' | 'nouns' | 'kinds' | 'sides' | 'systems' | 'measures'>;

const GROOVE_WITHIN = 0.001;
const MOST_SIZES = 4;

/** A size that is said to be a shaft's or a bore's also says which side the ring is on. */
export const sidesOf = ({ sides, measures }: Description) =>
  new Set([...sides, ...measures.flatMap(({ of }) => (of === 'shaft' || of === 'bore' ? [of] : []))]);

/** A prong-lock ring is bowed, and shaped like an E-ring. */
export const kindsOf = ({ kinds, nouns }: Description) =>
  new Set<Standard['kind']>(
    kinds.includes('prong') ? ['prong'] : [...kinds, ...nouns.filter((noun) => noun === 'e')],
  );

function familiesOf(description: Description): Standard[] {
  const { named, nouns, systems } = description;
  const [sides, kinds] = [sidesOf(description), kindsOf(description)];
  if (kinds.size > 1) return [];
  // With a side, or as a circlip, the ordinary ring is meant.
  if (!kinds.size && !named.length) {
    kinds.add('plain');
    if (!sides.size && !nouns.includes('round')) kinds.add('e');
  }
  return standards.filter(
    (standard) =>
      (!named.length || named.includes(standard)) &&
      (!kinds.size || kinds.has(standard.kind)) &&
      (sides.size !== 1 || sides.has(standard.side.id)) &&
      (new Set(systems).size !== 1 || systems.includes(standard.system)),
  );
}

const isRanged = ({ sizes }: Standard) => sizes[0]?.largest !== undefined;

/** The sizes of a family that a measure may mean. */
export function candidatesIn(standard: Standard, measure: Measure, isNamed: boolean): Candidate[] {
  const { value, text, system = standard.system } = measure;
  const inches = inchesOf(value, system);
  const size = `${text} ${system}`;
  // A metric clip is listed by its groove, but is as often sold by its shaft.
  const isListing = measure.of === 'listed' || (isNamed && !measure.of && !measure.system);
  const isGroove = measure.of === 'groove' || (isRanged(standard) && isListing);
  const isSeat = measure.of === 'shaft' || measure.of === 'bore';
  const found = (sizes: Size[], sense: string, diameter?: (entry: Size) => number) =>
    sizes.flatMap((entry): Candidate[] => {
      const part = ringOfSize(entry);
      const open = entry.largest ?? part?.sizes[1];
      return part ? [{ part, sense, diameter: open ? diameter?.(entry) : undefined }] : [];
    });
  const byGroove =
    isGroove || (isRanged(standard) && !isSeat)
      ? standard.sizes.filter((entry) => Math.abs(cell(entry, 'groove_dia').value - inches) <= GROOVE_WITHIN)
      : [];
  const offCentre = ({ diameter, largest = diameter }: Size) => Math.abs(inches - (diameter + largest) / 2);
  const bySeat = isGroove
    ? []
    : standard.sizes.filter((entry) => isListed(entry, inches)).sort((a, b) => offCentre(a) - offCentre(b));
  return [
    ...found(byGroove, `${size} is the groove`),
    ...found(bySeat, `${size} is the ${standard.side.id}`, (entry) =>
      entry.largest ? inches : entry.diameter,
    ),
  ];
}

/** The families in a size's own system; 12.7 mm is an inch size. */
function inSystemOf(families: Standard[], measure: Measure): Standard[] {
  const { value, system } = measure;
  if (!system) return families;
  const of = (wanted: Standard['system']) => families.filter((family) => family.system === wanted);
  const isConverted =
    system === 'mm' &&
    systemOfSize(inchesOf(value, system)) === 'in' &&
    !of('mm').some(({ sizes }) => sizes.some(({ listed }) => listed === value)) &&
    measure.of !== 'groove' &&
    of('in').some((family) => candidatesIn(family, measure, false).length);
  return of(isConverted ? 'in' : system);
}

/** The sizes that best say which ring it is: a shaft or a bore outranks a bare number. */
export function leadingSizes(measures: Measure[]): Measure[] {
  const rank = ({ of, system }: Measure) =>
    of === 'listed' ? 0 : of === 'groove' ? 1 : of === 'shaft' || of === 'bore' ? 2 : of ? 4 : system ? 3 : 5;
  const sizes = measures.filter(({ of }) => of !== 'thickness');
  const best = sizes.reduce((least, size) => Math.min(least, rank(size)), Infinity);
  const leading = sizes.filter((size) => rank(size) === best);
  return [...new Map(leading.map((size) => [`${size.value} ${size.system}`, size])).values()].slice(
    0,
    MOST_SIZES,
  );
}

function needsSize(families: Standard[], { named }: Description, quoted: string): NameReading {
  const [only] = families;
  const seats = inWords([...new Set(families.map(({ side }) => side.id))], 'or');
  const message =
    only && named.length === 1
      ? `${only.title} is the ${only.name} family. Add a ${only.system === 'in' ? 'dash number' : 'size'} to name one ring.`
      : seats.includes(' ')
        ? `${quoted} gives no size. Say whether it is for a shaft or a bore, and the diameter.`
        : `${quoted} gives no size. Add the ${seats}’s diameter.`;
  return { kind: 'family', parts: [], families, message };
}

function unlisted(families: Standard[], size: Measure, quoted: string): NameReading {
  const [only, other] = families;
  if (only && !other && size.of !== 'groove' && (!isRanged(only) || size.of !== 'shaft')) {
    const listed = inchesOf(size.value, size.system ?? only.system) / inchesOf(1, only.system);
    return unlistedSize(
      quoted,
      only,
      sizesAround(only, listed, (entry) => entry.listed),
    );
  }
  const tables = families.length ? ` (${families.map(({ title }) => title).join(', ')})` : '';
  return noParts(
    'not-covered',
    `${quoted} is a ring of a kind or size that is not in these tables${tables}.`,
  );
}

function question(candidates: Candidate[], quoted: string): NameReading {
  const senses = [...new Set(candidates.map(({ sense }) => sense))].map((sense) => {
    const rings = candidates
      .filter((candidate) => candidate.sense === sense)
      .map(({ part }) => ringTitle(part));
    return `if ${sense}, ${inWords(rings, 'or')}`;
  });
  const [opening, advice] =
    candidates.length > 1
      ? ['can be read more than one way', 'Say which.']
      : ['does not say what its size measures', 'If so, say that.'];
  return asking(`${quoted} ${opening}: ${senses.join('; ')}. ${advice}`, candidates);
}

/** One ring fits, but the name leaves room for another that the tables lack. */
function isDoubtful({ part, diameter }: Candidate, size: Measure, families: Standard[]): boolean {
  const { standard, sizes } = part;
  if (isRanged(standard) && diameter && !size.of) return true;
  // A ring's own diameter is not its size. Catalogues give an external ring's shaft as its "OD".
  if (size.of === 'outside' || size.of === 'inside')
    return (
      standard.kind === 'e' ||
      (size.of === 'outside') !== (standard.side.id === 'shaft') ||
      families.some(({ side }) => side !== standard.side)
    );
  return families.some(
    (other) =>
      other.side !== standard.side &&
      other.system === standard.system &&
      (other.sizes[0]?.diameter ?? 0) <= sizes[0].diameter,
  );
}

export function readDescription(description: Description, quoted: string): NameReading {
  const { named, measures } = description;
  const families = familiesOf(description);
  const [stated] = named;
  if (!families.length) {
    return stated && !description.kinds.includes('heavy')
      ? conflict(
          `${stated.title} is ${aRingOf(stated)}, but the rest of ${quoted} says otherwise. Correct one.`,
          [],
        )
      : noParts('not-covered', `${quoted} is a kind of ring that is not in these tables.`);
  }
  const sizes = leadingSizes(measures);
  const [size] = sizes;
  if (!size) return needsSize(families, description, quoted);

  const among = (measure: Measure) => (stated ? families : inSystemOf(families, measure));
  const all = sizes.flatMap((measure) =>
    among(measure).flatMap((family) => candidatesIn(family, measure, Boolean(stated))),
  );
  const sized = all.filter(({ part }, index) => all.findIndex((other) => other.part === part) === index);
  const [first] = sized;
  if (!first) return unlisted(among(size), size, quoted);

  // The name's other sizes choose among the candidates, or cast doubt on them.
  const thicknesses = measures.filter(({ of }) => of === 'thickness').slice(0, MOST_SIZES);
  const seats = leadingSizes(measures.filter(({ of }) => of === 'shaft' || of === 'bore'));
  const thick = sized.filter(({ part }) =>
    thicknesses.every(({ value, system }) =>
      hasThickness(part.sizes[0], inchesOf(value, system ?? part.standard.system)),
    ),
  );
  if (!thick.length) return otherThickness(first.part);
  const seated = thick.flatMap((candidate) => {
    const { part } = candidate;
    const matches = seats.map((seat) =>
      candidatesIn(part.standard, seat, true).find((other) => other.part === part),
    );
    return matches.includes(undefined)
      ? []
      : [{ ...candidate, diameter: matches[0]?.diameter ?? candidate.diameter }];
  });
  const [ring, another] = seated;
  if (!ring) return conflict(`The sizes in ${quoted} do not belong to one ring. Correct one.`, thick);
  const inDoubt = all.length < sizes.length;
  if (another ?? (inDoubt || isDoubtful(ring, size, families))) return question(seated, quoted);

  const { part, diameter } = ring;
  if (stated && part.standard.system === 'mm') return { kind: 'active', parts: [part], diameter };
  const message = `${quoted} is read as ${ringTitle(part)}, ${aRingOf(part.standard)}.`;
  return { kind: 'described', parts: [...partsOf(part.sizes[0])], message, diameter };
}
