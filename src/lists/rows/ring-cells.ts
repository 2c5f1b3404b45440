import { memoizeByText } from '../../helpers/memoize.ts';
import { cluesIn, mayNameRing, type Clues } from '../../engine/names/clues.ts';
import { finishesMeant } from '../../engine/names/finish-words.ts';

/** A longer cell is prose. */
const LONGEST_NAME = 500;

/** A cell's clues. In a list, "pin with circlip groove" is a pin. */
export const cluesOfCell = memoizeByText((cell): Clues => {
  const clues = cluesIn(cell.slice(0, LONGEST_NAME));
  return clues.inPassing ? { ...clues, ofRing: false, ofOther: true, numbers: [] } : clues;
});

/** English words such as "steering" and "wiring" only end as a ring does. The German "Haltering" is one. */
const ENDS_IN_RING = /\b(?!halte)(?:[a-z]+[aeiou]|st)rings?\b/gi;

const hints = memoizeByText((cell) => mayNameRing(cell.replace(ENDS_IN_RING, ' ')));

export const hintsAtRing = (cell = '') => cell.length > 1 && hints(cell.slice(0, LONGEST_NAME));

/** Beyond doubt: "A12" or "E-25" would need a heading or a word to bear it out. */
export const namesRing = (cell = '') => hintsAtRing(cell) && cluesOfCell(cell).ofRing;

/** Lists put a bought part's standard where a made part has its material. */
export const isNameAsMaterial = (cell: string) =>
  !finishesMeant(cell) && namesRing(cell) && cluesOfCell(cell).whole;

/** Also a cell that is nothing but a number which may be a ring's. */
export function mayBeRing(cell = ''): boolean {
  if (!hintsAtRing(cell)) return false;
  const { ofRing, whole, numbers, undecoded, mistyped } = cluesOfCell(cell);
  return (
    ofRing ||
    (whole &&
      (undecoded.length > 0 ||
        mistyped.length > 0 ||
        numbers.some(
          ({ standard, reading }) =>
            standard.system === 'in' && !['not-covered', 'missing'].includes(reading.kind),
        )))
  );
}
