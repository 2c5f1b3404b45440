import { NEWEST_VERSION } from '../engine/design/versions.ts';
import type { Units } from '../quantities/units.ts';
import { withExplicitUnit } from './fields.ts';
import { appliedInputs, fieldOf, type Fields, type Form, type KeyOf } from './form.ts';
import { entriesOf, splitAside, withoutBlanks, type Texts, type Work } from './work.ts';

/** The ways in which work changes. Each returns a new value, and none loses an input that it was not told to. */

type WorkOf<F> = Work<KeyOf<F>>;

const withInputs = <K extends string>(work: Work<K>, changes: Texts<K> | undefined): Work<K> => ({
  ...work,
  inputs: withoutBlanks({ ...work.inputs, ...changes }),
});

/** The newest version, with the old one's defaults written in, and the ring to be chosen afresh. */
export function upgraded<F extends Fields>(form: Form<F>, work: WorkOf<F>): WorkOf<F> {
  const kept =
    work.version === NEWEST_VERSION ? undefined : form.defaultsOf?.(appliedInputs(form, work), work.version);
  const unrecorded = Object.fromEntries((form.recordKeys ?? []).map((key) => [key, ''])) as Texts<KeyOf<F>>;
  return withInputs({ ...work, version: NEWEST_VERSION }, { ...unrecorded, ...kept });
}

/**
 * Sets aside the inputs whose scope an edit has left, and brings back those of the scope that it has entered. One input's
 * scope can depend on another that has just moved, so this repeats until none moves. Those in `edited` stay in their boxes.
 */
function rescoped<F extends Fields>(
  form: Form<F>,
  left: Texts<KeyOf<F>>,
  work: WorkOf<F>,
  edited: KeyOf<F>[],
): WorkOf<F> {
  const entered = form.scopesOf?.(work) ?? left;
  const moving = entriesOf(entered).filter(([key, scope]) => scope !== left[key] && !edited.includes(key));
  const inputs: Partial<Record<KeyOf<F>, string>> = { ...work.inputs };
  const aside = { ...work.aside };
  for (const [key, scope] of moving) {
    [aside[`${key}.${left[key]}`], inputs[key]] = [inputs[key], aside[`${key}.${scope}`]];
    aside[`${key}.${scope}`] = undefined;
  }
  // What was just entered takes the place of anything that was kept for the same scope.
  if (!moving.length) for (const key of edited) aside[`${key}.${entered[key]}`] = undefined;
  const moved = {
    ...work,
    inputs: withoutBlanks(inputs),
    aside: entriesOf(aside).length ? withoutBlanks(aside) : undefined,
  };
  return moving.length ? rescoped(form, entered, moved, edited) : moved;
}

/** Puts text in boxes. `reading` is what a name among them was read as. */
export function edited<F extends Fields>(
  form: Form<F>,
  work: WorkOf<F>,
  changes: Texts<KeyOf<F>>,
  reading?: Texts<KeyOf<F>>,
): WorkOf<F> {
  const keys = Object.keys(changes) as KeyOf<F>[];
  if (keys.length && keys.every((key) => form.titleKeys?.includes(key))) return withInputs(work, changes);
  const before = upgraded(form, work);
  const changed = withInputs('part' in changes ? { ...before, reading } : before, changes);
  const noted = form.noteEdit?.(before, changed, keys);
  const written = Object.keys({ ...changes, ...noted }) as KeyOf<F>[];
  const left = form.scopesOf?.(before);
  const after = left ? rescoped(form, left, withInputs(changed, noted), written) : withInputs(changed, noted);
  // A name cannot be set aside with its reading, so its number goes instead.
  if (after.reading && after.inputs.part !== changed.inputs.part)
    return edited(form, separated(form, work), changes);
  return withInputs(after, form.withoutImplied?.(after));
}

/** As `edited`, for a keystroke in one box. */
export function typed<F extends Fields>(
  form: Form<F>,
  work: WorkOf<F>,
  key: KeyOf<F>,
  text: string,
  reading?: Texts<KeyOf<F>>,
): WorkOf<F> {
  const started = work.typedIn === key ? work : { ...leftBox(form, work), typedIn: key };
  return edited(form, started, { [key]: text } as Texts<KeyOf<F>>, reading);
}

const leftBox = <F extends Fields>(form: Form<F>, work: WorkOf<F>): WorkOf<F> =>
  work.typedIn ? { ...withInputs(work, form.onLeaving?.(work)), typedIn: undefined } : work;

/** Moves each input to its own box, so that an action on one cannot disturb another that shared its box. */
export const separated = <F extends Fields>(form: Form<F>, work: WorkOf<F>): WorkOf<F> => ({
  ...work,
  inputs: withoutBlanks(appliedInputs(form, work)),
  reading: undefined,
  typedIn: undefined,
});

/** Work whose bare numbers are in `units`. Those already typed gain their old unit, so that none changes its meaning. */
export function inUnits<F extends Fields>(form: Form<F>, work: WorkOf<F>, units: Units): WorkOf<F> {
  if (units === work.units) return work;
  const explicit = <K extends string>(texts: Texts<K>) =>
    Object.fromEntries(
      entriesOf(texts).map(([name, text]) => [
        name,
        withExplicitUnit(fieldOf(form, splitAside(name).key), text, work.units),
      ]),
    ) as Texts<K>;
  return { ...work, units, inputs: explicit(work.inputs), aside: work.aside && explicit(work.aside) };
}

/** Work as it stands once no box is being typed in, and the display shows `display`. */
export function settled<F extends Fields>(form: Form<F>, work: WorkOf<F>, display: Units): WorkOf<F> {
  const left = leftBox(form, work);
  return form.keepsUnits?.(left) ? left : inUnits(form, left, display);
}
