import type { Part } from '../../engine/parts.ts';
import type { Size } from '../../engine/sizes.ts';
import { designForm } from '../../formats/design-form.ts';
import type { Texts } from '../../formats/fields.ts';
import { inspectForm } from '../../formats/forms.ts';
import { writeLink } from '../../formats/link.ts';
import type { Units } from '../../quantities/units.ts';

export const listedShaft = (size: Size) => `${size.shaft} in`;

export const designLink = (part: Part, size: Size, units: Units, more: Texts = {}) =>
  writeLink(designForm, { shaft: listedShaft(size), ...more, part: part.number }, units);

export const inspectLink = (part: Part, size: Size, units: Units, more: Texts = {}) =>
  writeLink(
    inspectForm,
    { ...more, part: part.number, size: part.sizes.length > 1 ? listedShaft(size) : '' },
    units,
  );
