import { NEWEST_VERSION, versionNamed, VERSIONS } from '../engine/design/versions.ts';
import { assumedUnit, type Field } from '../inputs/fields.ts';
import {
  appliedInputs,
  describeErrors,
  fieldOf,
  impliedVersion,
  type Fields,
  type Form,
  type KeyOf,
} from '../inputs/form.ts';
import { entriesOf, newWork, splitAside, withoutBlanks, type Work } from '../inputs/work.ts';
import type { Units } from '../quantities/units.ts';

export const LONGEST_FRAGMENT = 8192;
/** Unreadable text goes into the link so that a reload keeps it. Cut to this, it is still unreadable. */
const LONGEST_UNREADABLE = 100;
/** Before the name of an input that is set aside. */
const ASIDE = 'aside.';

export interface LinkContents<K extends string = string> {
  work: Work<K>;
  /** Absent where the display is left to follow the work's own system. */
  display?: Units;
  /** Each names a way in which the link is damaged. */
  warnings: string[];
}

/** Most values need no escape, and a list makes a link for every row. */
export const parameter = (key: string, text: string) =>
  `${/^[\w.-]*$/.test(key + text) ? `${key}=${text}` : new URLSearchParams({ [key]: text }).toString()}&`;

/** Whether the form's links give the units of its bare numbers, and not the display's. */
const hasOwnUnits = (form: Form) => form.keepsUnits !== undefined;

/** The field of an input that is set aside. Without a scope it could never return, so the name is unknown. */
export function asideField(form: Form, name: string): Field | undefined {
  const { key, scope } = splitAside(name);
  return scope ? fieldOf(form, key) : undefined;
}

/** The inputs as they go into a link or a stored record: each under its own key, and with the ring on show. */
export const recordedInputs = <F extends Fields>(form: Form<F>, work: Work<KeyOf<F>>) =>
  withoutBlanks({ ...appliedInputs(form, work), ...form.recordOf?.(work) });

/**
 * `v` goes last, so that a link without it is known to be cut off. `units` is the display's, except where the work keeps
 * units of its own.
 */
export function writeLink<F extends Fields>(form: Form<F>, work: Work<KeyOf<F>>, display?: Units): string {
  const recorded = recordedInputs(form, work);
  const inputs = form.inLink?.(recorded) ?? recorded;
  const spelled = (name: string, field: Field | undefined, text = '') =>
    field && text.trim()
      ? parameter(name, field.spell(text.trim(), work.units) ?? text.trim().slice(0, LONGEST_UNREADABLE))
      : '';
  const query = [
    ...(Object.keys(form.fields) as KeyOf<F>[])
      .filter((key) => inputs[key])
      .map((key) => spelled(key, form.fields[key], inputs[key])),
    ...entriesOf(work.aside)
      .sort()
      .map(([name, text]) => spelled(ASIDE + name, asideField(form, name), text)),
  ];
  const units = hasOwnUnits(form) ? work.units : display;
  const isImplied =
    !units || (units === 'in' && (hasOwnUnits(form) || !VERSIONS[work.version].displayFollowsSystem));
  return `#/${form.route}?${query.join('')}${isImplied ? '' : parameter('units', units)}v=${work.version}`;
}

/** `query` is undefined for a bare route, which asks for a screen and not for a design. */
export function splitFragment(fragment: string): { route: string; query?: string } {
  const [, route = '', query] = /^#?\/?([^?]*)(?:\?(.*))?$/s.exec(fragment) ?? [];
  return { route: route.replace(/\/$/, ''), query };
}

function versionWarnings(version: string | undefined): string[] {
  if (!version) return ['The link was cut off: it does not end with its version, so inputs may be missing.'];
  if (versionNamed(version)) return [];
  return /^\d+$/.test(version) && Number(version) > NEWEST_VERSION
    ? [
        `The link is from a newer version of Ringseat (link version ${version.slice(0, 9)}). Update the app to be sure of it.`,
      ]
    : [`The link’s version, “${version.slice(0, 9)}”, cannot be read.`];
}

/** The form shows "0.5 in" for a link's "0.5in". */
const spaced = (text: string) => text.replace(/^(-?[\d.]+)(?=[a-df-z])/i, '$1 ');

export function parametersOf(query: string, warnings: string[]): Map<string, string> {
  const given = new Map<string, string>();
  for (const [key, value] of new URLSearchParams(query)) {
    if (given.has(key)) warnings.push(`The link gives “${key.slice(0, 40)}” twice; the first is kept.`);
    else given.set(key, value);
  }
  warnings.unshift(...versionWarnings(given.get('v')));
  if (given.has('v') && [...given.keys()].findLast((key) => key !== 'units') !== 'v') {
    warnings.push('The link has inputs after its version, so there is no telling whether it was cut off.');
  }
  return given;
}

export function readLink<F extends Fields>(form: Form<F>, query: string): LinkContents<KeyOf<F>> {
  if (`#/${form.route}?${query}`.length > LONGEST_FRAGMENT) {
    return {
      work: newWork({}, 'in'),
      warnings: ['The link is over 8 kB, which is too long, so it was not read.'],
    };
  }
  const warnings: string[] = [];
  const given = parametersOf(query, warnings);
  const stated = given.get('units');
  const units = stated === 'mm' ? 'mm' : 'in';
  if ((stated ?? units) !== units)
    warnings.push(`The link’s units, “${stated?.slice(0, 40)}”, are neither in nor mm.`);

  const inputs: Record<string, string> = {};
  const aside: Record<string, string> = {};
  const asWritten: Record<string, string> = {};
  for (const [name, text] of given) {
    if (name === 'v' || name === 'units') continue;
    const parked = name.startsWith(ASIDE) ? name.slice(ASIDE.length) : undefined;
    const field = parked ? asideField(form, parked) : fieldOf(form, name);
    if (!field) {
      warnings.push(`The link has an unknown key, “${name.slice(0, 40)}”, which is ignored.`);
      continue;
    }
    const assumed = assumedUnit(field, text, units);
    if (assumed) warnings.push(`The link gives “${name}” no unit; it is read in ${assumed}.`);
    if (!text.trim()) warnings.push(`The link gives “${name}” no value.`);
    else if (text.includes('\ufffd')) warnings.push(`The link’s “${name}” has damaged characters.`);
    const shown = field.kind ? spaced(text) : (field.spell(text.trim(), units) ?? text);
    if (parked) aside[parked] = shown;
    else [inputs[name], asWritten[name]] = [shown, text];
  }
  // An alias implies a later version than the id that it is shown as.
  const version = impliedVersion<Fields>(form, newWork(asWritten, units, versionNamed(given.get('v'))));
  const work: Work = {
    ...newWork(inputs, units, version),
    aside: entriesOf(aside).length ? aside : undefined,
  };
  warnings.push(...describeErrors(form, form.read(work).errors, work));
  const follows = VERSIONS[version].displayFollowsSystem && (!stated || hasOwnUnits(form));
  return { work, display: follows ? undefined : units, warnings };
}
