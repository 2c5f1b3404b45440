import { uncapitalised } from '../helpers/words.ts';
import { FINISHES } from '../engine/catalogue/finishes.ts';
import { partIn, partsOf, type Part } from '../engine/standards/parts.ts';
import type { FinishId } from '../engine/catalogue/table-types.ts';
import { NEWEST_VERSION, versionNamed, VERSIONS, type Version } from '../engine/design/versions.ts';
import { MM, roundNoise } from '../engine/figures/figures.ts';
import { ANY_FINISH, finishesMeant, softStainlessIn } from '../engine/names/finish-words.ts';
import { partNumbered } from '../engine/names/part-number.ts';
import { readName } from '../engine/names/read-name.ts';
import { ringNamed, unreadCaution, type Candidate, type NameReading } from '../engine/names/reading.ts';
import { entriesOf } from './work.ts';
import { designFields } from './design-fields.ts';
import type { DesignTexts as Texts } from './design-boxes.ts';

/** Turns the reading of a name into a design's inputs. */

interface SettledRing {
  /** The part, and the finish and diameter where the name gives them and the other inputs do not. */
  inputs: Texts;
  /** Of an inactive number. */
  substitutes?: string;
  caution?: string;
  question?: string;
  /** Something unread may name a weaker alloy. The groove holds, but no load is rated until this is answered. */
  beforeRating?: string;
  /** Why the standard's loads do not hold for this ring, so that it can fail but not pass. */
  unrated?: string;
}

interface Finishes {
  /** What the words leave possible, and which of those the `finish` input allows. */
  possible: readonly FinishId[];
  allowed: readonly FinishId[];
  asked?: string;
  /** Why the words cannot be taken as they are. */
  doubt?: string;
  against: (fact: string) => string;
}

const quoted = (cells: string[]) => cells.map((cell) => `“${cell.slice(0, 40)}”`).join(' with ');

function possibleFinishes(described: string[]): { possible: readonly FinishId[]; question?: string } {
  let possible = ANY_FINISH;
  for (const cell of described) {
    const meant = finishesMeant(cell);
    if (!meant) {
      const question = `${quoted([cell])} is not a known material or finish for a ring. Reword it, as “stainless” or “zinc plated”, or change what its column is read as.`;
      return { possible: ANY_FINISH, question };
    }
    possible = possible.filter((finish) => meant.includes(finish));
  }
  return possible.length
    ? { possible }
    : { possible: ANY_FINISH, question: `No ring is made in ${quoted(described)}. Correct it.` };
}

function finishesOf(texts: Texts, described: string[], source: string): Finishes {
  const { possible, question } = possibleFinishes(described);
  const asked = texts.finish && designFields.finish.spell(texts.finish, 'in');
  const allowed = asked ? possible.filter((finish) => finish === asked) : possible;
  // "Passivated" is said of stainless and of plating alike, and either guess could give a wrong pass.
  const open = allowed[0] === 'cres' && allowed.length > 1;
  return {
    possible,
    allowed,
    asked,
    doubt: open ? `${quoted(described)} may be stainless or plated. Say which.` : question,
    against: (fact) => question ?? `${fact}, but the ${source} says ${quoted(described)}. Correct one.`,
  };
}

function settleInactive({ parts, message }: NameReading, finishes: Finishes): SettledRing {
  const { possible, allowed, asked, doubt, against } = finishes;
  // The first substitute is plated, and so the thickest. Stainless is not among them, but has its own number.
  const made = [...parts, ...parts.flatMap(({ sizes }) => partsOf(sizes[0]))];
  const part = made.find(({ finish }) => allowed.includes(finish));
  const shown = part ?? made.find(({ finish }) => finish === asked) ?? made[0];
  const fact = allowed.length
    ? `${message?.split(' ')[0]} is made only in other finishes`
    : `The finish is “${asked}”`;
  return {
    inputs: { part: shown?.number ?? '' },
    substitutes: parts.map(({ number }) => number).join(', '),
    caution:
      part && !parts.includes(part)
        ? `${part.number} is checked, as no listed substitute has the row’s finish.`
        : undefined,
    question: part || possible === ANY_FINISH ? doubt : against(fact),
  };
}

function settleOpenFinish(part: Part | undefined, finishes: Finishes): SettledRing {
  const { possible, allowed, asked, doubt, against } = finishes;
  if (possible.length === ANY_FINISH.length) return { inputs: {}, question: doubt };
  if (!allowed.length) return { inputs: {}, question: against(`The finish is “${asked}”`) };
  const [finish, another] = allowed.filter((id) => !part || partIn(part.sizes[0], id));
  if (!finish) return { inputs: {}, question: against(`${part?.name} is made only in other finishes`) };
  const assumed = another && part && partIn(part.sizes[0], finish);
  return {
    inputs: asked ? {} : { finish },
    caution: assumed && `The finish is left open, so ${uncapitalised(assumed.finishName)} is assumed.`,
    question: doubt,
  };
}

export function candidateInputs({ part: { number, standard }, diameter }: Omit<Candidate, 'sense'>): Texts {
  const { system, side } = standard;
  const seat = diameter && `${system === 'mm' ? roundNoise(diameter / MM) : diameter} ${system}`;
  return { part: number, ...(seat && { [side.keys.diameter]: seat }) };
}

/** Settles a ring from its name, the other inputs, and any cells of a list that give its material or finish. */
export function settleRing(
  found: NameReading | undefined,
  texts: Texts,
  version: Version,
  listed?: string[],
): SettledRing {
  const described = [...(listed ?? []), ...(found?.finishWords ? [found.finishWords] : [])];
  const [grade] = [...described, found?.unread ?? ''].flatMap((words) => softStainlessIn(words) ?? []);
  const isSoft = texts.finish && designFields.finish.spell(texts.finish, 'in') === 'austenitic';
  // The words for stainless do not tell its grades apart, so soft stainless is settled as stainless.
  const settled = settleFinish(found, isSoft ? { ...texts, finish: 'cres' } : texts, described, listed);
  if (!grade) return settled;
  const [named] = found?.parts ?? [];
  if (VERSIONS[version].readsSoftStainless) return inSoftStainless(settled, texts, grade, named);
  // The metric tables rate no stainless ring at all, and say so themselves.
  return named?.standard.system === 'mm' ? settled : { ...settled, unrated: softerThanRated(grade) };
}

const softerThanRated = (grade: string) =>
  `The standard’s loads are for precipitation-hardened stainless, and no source rates a ring in the softer ${grade.toUpperCase()}. Ask its maker for the ring’s load.`;

/** A ring that is named in a 300-series grade takes the `austenitic` finish, under a number that leaves its finish open. */
function inSoftStainless(settled: SettledRing, texts: Texts, grade: string, named?: Part): SettledRing {
  if (settled.question) return settled;
  const soft = named && partIn(named.sizes[0], 'austenitic');
  if (named && !soft) return { ...settled, unrated: softerThanRated(grade) };
  const stated = texts.finish && designFields.finish.spell(texts.finish, 'in');
  if (stated && stated !== 'austenitic')
    return {
      ...settled,
      question: `The finish is “${stated}”, but ${grade.toUpperCase()} is a soft stainless. Correct one.`,
    };
  const { inputs, substitutes, beforeRating, caution } = settled;
  return {
    substitutes,
    beforeRating,
    caution: beforeRating && caution,
    inputs: { ...inputs, ...(soft && inputs.part && { part: soft.number }), finish: 'austenitic' },
  };
}

function settleFinish(
  found: NameReading | undefined,
  texts: Texts,
  described: string[],
  listed?: string[],
): SettledRing {
  const finishes = finishesOf(texts, described, listed ? 'list' : 'name');
  if (found?.kind === 'inactive') return settleInactive(found, finishes);
  const part = found && ringNamed(found);
  const hasSeat = Boolean(texts.shaft ?? texts.housing ?? texts.bearing);
  const naming = part && candidateInputs({ part, diameter: hasSeat ? undefined : found.diameter });
  if (part && !part.finishOpen) {
    const agrees = finishes.possible.includes(part.finish);
    const unknown = finishes.possible === ANY_FINISH ? finishes.doubt : undefined;
    return {
      inputs: { ...naming },
      question: agrees ? unknown : finishes.against(`${part.number} is “${part.finishName}”`),
    };
  }
  const { inputs, caution, question } = settleOpenFinish(part, finishes);
  const unread = found && finishes.allowed.length > 1 ? unreadCaution(found) : undefined;
  const isAlloyOpen = unread && new Set(finishes.allowed.map((id) => FINISHES[id].material)).size > 1;
  const where = listed ? 'after its name or in a “Ring material” column' : 'after its name';
  return {
    inputs: { ...naming, ...inputs },
    caution: [unread, caution].filter(Boolean).join(' ') || undefined,
    question,
    beforeRating: isAlloyOpen
      ? `${unread} Give the ring’s material, such as “carbon steel” or “stainless”, ${where}.`
      : undefined,
  };
}

export interface NamedInputs {
  reading: NameReading;
  /** Absent if the name does not lead to one current ring; `problem` then says why. */
  inputs?: Texts;
  problem?: string;
  caution?: string;
}

/** What the text of a part field comes to, beside the other inputs. */
export function inputsNamed(name: string, texts: Texts = {}, version: Version = NEWEST_VERSION): NamedInputs {
  const reading = readName(name);
  if (!ringNamed(reading)) return { reading, problem: reading.message };
  const { inputs, caution, question, beforeRating, unrated } = settleRing(reading, texts, version);
  // Only the number is kept, so a load that is entered later would pass on the assumed alloy.
  const problem =
    question ??
    beforeRating ??
    (unrated && `${unrated} For the groove, write “stainless” in place of the grade.`);
  return problem ? { reading, problem } : { reading, inputs, caution };
}

/** A link's query with its ring's name turned into a number, if it can be. `sizeKey` takes any diameter it gives. */
export function withPartNumber(query: string, sizeKey?: string): string {
  const given = [...new URLSearchParams(query)];
  const texts = Object.fromEntries(given);
  const { inputs } =
    texts.part && !partNumbered(texts.part) ? inputsNamed(texts.part, texts, versionNamed(texts.v)) : {};
  if (!inputs) return query;
  const keyOf = (key: string) => (key === 'shaft' || key === 'housing' ? (sizeKey ?? key) : key);
  const entries = entriesOf(inputs).map(([key, text]) => [keyOf(key), text]);
  return new URLSearchParams(given.flatMap((entry) => (entry[0] === 'part' ? entries : [entry]))).toString();
}
