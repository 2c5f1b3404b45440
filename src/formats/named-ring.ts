import { partIn, partsOf } from '../engine/catalogue/parts.ts';
import type { FinishId } from '../engine/catalogue/table-types.ts';
import { ringNamed, searchPart } from '../engine/names/read-name.ts';
import { designFields } from './design-fields.ts';
import type { Texts } from './fields.ts';
import { ANY_FINISH, finishesMeant } from '../engine/names/finish-words.ts';

interface SettledRing {
  /** The part or the finish to check, where the row's own inputs leave it open. */
  inputs?: Texts;
  /** Of an inactive number. */
  substitutes?: string;
  caution?: string;
  question?: string;
}

const quoted = (cells: string[]) => cells.map((cell) => `“${cell.slice(0, 40)}”`).join(' with ');

function finishesOf(described: string[]): { possible: readonly FinishId[]; question?: string } {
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
    : { possible: ANY_FINISH, question: `No ring is made in ${quoted(described)}. Correct the row.` };
}

/** Settles a row's ring from its number, its finish, and the cells that describe the listed part. */
export function settleRing(texts: Texts, described: string[]): SettledRing {
  const found = texts.part ? searchPart(texts.part) : undefined;
  if (!described.length && found?.kind !== 'inactive') return {};
  const { possible, question } = finishesOf(described);
  const against = (fact: string) =>
    question ??
    `${fact}, but the list says ${quoted(described)}. Correct one, or change what the column is read as.`;

  const named = found && ringNamed(found);
  if (named && !named.finishOpen) {
    const { number, finish, finishName } = named;
    return { question: possible.includes(finish) ? question : against(`${number} is “${finishName}”`) };
  }
  const asked = texts.finish && designFields.finish.spell(texts.finish, 'in');
  const allowed = asked ? possible.filter((finish) => finish === asked) : possible;

  // "Passivated" is said of stainless and of plating alike, and either guess could give a wrong pass.
  const open = allowed[0] === 'cres' && allowed.length > 1;
  const doubt = open ? `${quoted(described)} may be stainless or plated. Say which.` : question;

  if (found?.kind === 'inactive') {
    // The first substitute is plated, and so the thickest. Stainless is not among them, but has its own number.
    const made = [...found.parts, ...found.parts.flatMap(({ sizes }) => partsOf(sizes[0]))];
    const part = made.find(({ finish }) => allowed.includes(finish));
    const shown = part ?? made.find(({ finish }) => finish === asked) ?? made[0];
    const fact = allowed.length ? `${texts.part} is made only in other finishes` : `The finish is “${asked}”`;
    return {
      inputs: shown && { part: shown.number },
      substitutes: found.parts.map(({ number }) => number).join(', '),
      caution:
        part && !found.parts.includes(part)
          ? `${part.number} is checked, as no listed substitute has the row’s finish.`
          : undefined,
      question: part || !described.length ? doubt : against(fact),
    };
  }
  if (!allowed.length) return { question: against(`The finish is “${asked}”`) };
  const finish = allowed.find((id) => !named || partIn(named.sizes[0], id));
  if (!finish) return { question: against(`${named?.name} is made only in other finishes`) };
  const narrowed = !texts.finish && possible.length < ANY_FINISH.length;
  return { inputs: narrowed ? { finish } : undefined, question: doubt };
}
