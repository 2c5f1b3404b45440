import { DEFAULTS } from '../../engine/catalogue/design.ts';
import type { Part } from '../../engine/catalogue/parts.ts';
import type { Standard } from '../../engine/catalogue/standards/standard.ts';
import { searchPart } from '../../engine/names/part-search.ts';
import { designForm } from '../../formats/design-form.ts';
import type { Texts } from '../../formats/fields.ts';
import { edit } from '../../state/store.ts';
import { oneSourceOfYield } from '../common/MaterialFields.tsx';

/** A part number fixes family, finish and size at once. Loosened, the first two stay and the size is free. */
function loosenPart({ part: text }: Texts): Texts {
  const found = text ? searchPart(text) : undefined;
  if (found?.kind !== 'active') return {};
  const [{ standard, finish }] = found.parts;
  return { part: '', family: standard.id, finish: finish === DEFAULTS.finish ? '' : finish };
}

/** What else must change so that an edit cannot contradict an earlier choice. */
export function sideEffects(key: string, texts: Texts): Texts {
  if (key === 'shaft' || key === 'finish' || key === 'family') return loosenPart(texts);
  if (key === 'sideFit' || key === 'takeUp') return { ...loosenPart(texts), family: '' };
  return key === 'part' ? { family: '', finish: '' } : oneSourceOfYield(key);
}

export const choosePart = (part: Part) => edit(designForm, { part: part.number, family: '', finish: '' });

export const chooseFamily = (standard: Standard | undefined, texts: Texts) =>
  edit(designForm, { ...loosenPart(texts), family: standard?.id ?? '' });
