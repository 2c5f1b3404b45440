import { DEFAULTS } from '../../engine/design/design.ts';
import type { Part } from '../../engine/standards/parts.ts';
import type { Size } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { length } from '../../engine/figures/figures.ts';
import { keysOfOtherSide } from '../../inputs/design-conflicts.ts';
import { designForm } from '../../inputs/design-form.ts';
import type { Texts } from '../../inputs/fields.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { writeLink } from '../../persistence/link.ts';
import { printNumber } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import { pageOf } from '../../state/store.ts';

/** A size's own diameter, in its standard's unit. */
export const listedDiameter = ({ system }: Standard, { diameter }: Size) =>
  `${printNumber(length(diameter), system)} ${system}`;

/** The inputs that name a ring; a default finish is left to be assumed. */
const naming = (part: Part): Texts => ({
  part: part.number,
  finish: part.finishOpen && part.finish !== DEFAULTS.finish ? part.finish : '',
});

export function designLink(
  part: Part,
  size: Size,
  units: Units,
  more: Texts = {},
  diameter = listedDiameter(part.standard, size),
): string {
  const { side } = part.standard;
  const dropped = Object.fromEntries(
    [...keysOfOtherSide(side.id), 'side', 'family', 'shown'].map((key) => [key, '']),
  );
  return writeLink(
    designForm,
    { ...more, ...dropped, [side.keys.diameter]: diameter, ...naming(part) },
    units,
  );
}

export function inspectLink(part: Part, size: Size, units: Units, more: Texts = {}): string {
  const listed = part.sizes.length > 1 ? listedDiameter(part.standard, size) : (more.size ?? '');
  return writeLink(inspectForm, { ...more, ...naming(part), size: listed }, units);
}

/** The user's own loads and fits, so that trying a ring that they looked up does not discard them. */
export function workInProgress(): Texts {
  const { texts, origin } = pageOf(designForm);
  return origin === 'edited' || origin === 'draft' ? texts : {};
}
