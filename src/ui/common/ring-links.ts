import type { Part } from '../../engine/catalogue/parts.ts';
import type { Size } from '../../engine/catalogue/sizes.ts';
import { designForm } from '../../formats/design-form.ts';
import type { Texts } from '../../formats/fields.ts';
import { inspectForm } from '../../formats/forms.ts';
import { writeLink } from '../../formats/link.ts';
import type { Units } from '../../quantities/units.ts';
import { pageOf } from '../../state/store.ts';

export const listedShaft = (size: Size) => `${size.diameter} in`;

export const designLink = (
  part: Part,
  size: Size,
  units: Units,
  more: Texts = {},
  shaft = listedShaft(size),
) => writeLink(designForm, { ...more, shaft, part: part.number }, units);

export const inspectLink = (part: Part, size: Size, units: Units, more: Texts = {}) =>
  writeLink(
    inspectForm,
    { ...more, part: part.number, size: part.sizes.length > 1 ? listedShaft(size) : '' },
    units,
  );

/** The user's own loads and fits, so that trying a ring that they looked up does not discard them. */
export function workInProgress(): Texts {
  const { texts, origin } = pageOf(designForm);
  return origin === 'edited' || origin === 'draft' ? { ...texts, family: '', finish: '' } : {};
}
