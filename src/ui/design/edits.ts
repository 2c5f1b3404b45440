import { DEFAULTS } from '../../engine/design/design.ts';
import type { Part } from '../../engine/standards/parts.ts';
import { SIDES, type Side } from '../../engine/catalogue/side.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { keysOfOtherSide } from '../../inputs/design-conflicts.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { designForm } from '../../inputs/design-form.ts';
import { valueOf, type Texts } from '../../inputs/fields.ts';
import { splitFit } from '../../inputs/fit-field.ts';
import { edit, pageOf } from '../../state/store.ts';
import { oneSourceOfYield } from '../form/MaterialFields.tsx';

const partOf = (text?: string) => valueOf(designFields.part, text, 'in');

/** A part number fixes family and size, and often the finish. Loosened, the size is free and the others stay. */
function loosenPart(texts: Texts): Texts {
  const part = partOf(texts.part);
  if (!part) return {};
  const { standard, finish, finishOpen } = part;
  return {
    part: '',
    family: standard.id,
    ...(!finishOpen && { finish: finish === DEFAULTS.finish ? '' : finish }),
  };
}

/** A class that is typed with the diameter replaces the one before. */
const oneFit = (diameter: string): Texts => (splitFit(diameter) ? { fit: '' } : {});

/** Figures of an earlier part would overrule the new bearing's own. */
const FROM_BEARING = { shaft: '', housing: '', widthMin: '', widthMax: '', radius: '', chamfer: '' };

/** What else must change so that an edit cannot contradict an earlier choice. */
export function sideEffects(key: string, texts: Texts, text: string): Texts {
  switch (key) {
    case 'housing':
      // An emptied box must not turn the design back onto a shaft.
      return { ...loosenPart(texts), ...oneFit(text), side: text ? '' : 'bore' };
    case 'shaft':
      return { ...loosenPart(texts), ...oneFit(text) };
    case 'bearing':
      return {
        ...loosenPart(texts),
        ...(text && FROM_BEARING),
        side: designForm.isInBore?.(texts) ? 'bore' : '',
      };

    case 'family':
      return loosenPart(texts);
    case 'finish':
      return partOf(texts.part)?.finishOpen ? {} : loosenPart(texts);
    case 'sideFit':
    case 'takeUp':
      return { ...loosenPart(texts), family: '' };
    case 'part':
      return { family: '', ...(partOf(text)?.finishOpen === false && { finish: '' }) };
    default:
      return oneSourceOfYield(key);
  }
}

export const choosePart = (part: Part) =>
  edit(designForm, { part: part.number, family: '', finish: part.finishOpen ? part.finish : '' });

export const chooseFamily = (standard: Standard) =>
  edit(designForm, { ...loosenPart(pageOf(designForm).texts), family: standard.id });

/** Inputs that mean nothing, or something else, on the other side. They return when the user does. */
let setAside: { side: Side; bearing?: string; texts: Texts } | undefined;

export function chooseSide(side: Side): void {
  const { texts } = pageOf(designForm);
  const from = designForm.isInBore?.(texts) ? SIDES.bore : SIDES.shaft;
  if (from === side) return;
  const keys = [...keysOfOtherSide(side.id), 'fit', 'room', 'sideFit', 'takeUp', 'family', 'part'];
  // A bearing has a diameter of its own on each side, and a class belongs to one side.
  const typed = texts[from.keys.diameter] ?? '';
  const carried = texts.bearing ? '' : (splitFit(typed)?.diameter ?? typed);
  const restored =
    setAside?.side === side && setAside.bearing === texts.bearing
      ? setAside.texts
      : { [side.keys.diameter]: carried };
  setAside = {
    side: from,
    bearing: texts.bearing,
    texts: Object.fromEntries(keys.map((key) => [key, texts[key] ?? ''])),
  };
  edit(designForm, {
    ...Object.fromEntries(keys.map((key) => [key, ''])),
    ...restored,
    side: side.id === 'bore' && !restored.housing ? 'bore' : '',
  });
}

/** A ring or a family that was chosen would keep the lead, so it is let go. */
export const chooseSystem = (system: string) =>
  edit(designForm, { ...loosenPart(pageOf(designForm).texts), family: '', system });
