import { NEWEST_VERSION, versionNamed } from '../engine/design/versions.ts';
import type { Units } from '../quantities/units.ts';
import {
  assumedUnit,
  describeErrors,
  entered,
  fieldOf,
  recorded,
  versionMark,
  versionOf,
  type Form,
  type Texts,
} from '../inputs/fields.ts';

const LONGEST_FRAGMENT = 8192;
/** Unreadable text goes into the link so that a reload keeps it. Cut to this, it is still unreadable. */
const LONGEST_UNREADABLE = 100;

export interface LinkContents {
  texts: Texts;
  units: Units;
  /** Each names a way in which the link is damaged. */
  warnings: string[];
}

/** Most values need no escape, and a list makes a link for every row. */
const parameter = (key: string, text: string) =>
  `${/^[\w.-]*$/.test(text) ? `${key}=${text}` : new URLSearchParams({ [key]: text }).toString()}&`;

/** `v` goes last, so that a link without it is known to be cut off. */
export function writeLink(form: Form, inputs: Texts, units: Units): string {
  const { version, texts } = recorded(form, inputs, units);
  let query = '';
  for (const [key, field, text] of entered(form.fields, texts))
    query += parameter(key, field.spell(text, units) ?? text.slice(0, LONGEST_UNREADABLE));
  return `#/${form.route}?${query}${units === 'in' ? '' : parameter('units', units)}v=${version}`;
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

export function readLink(form: Form, query: string): LinkContents {
  if (`#/${form.route}?${query}`.length > LONGEST_FRAGMENT) {
    return {
      texts: {},
      units: 'in',
      warnings: ['The link is over 8 kB, which is too long, so it was not read.'],
    };
  }
  const warnings: string[] = [];
  const given = new Map<string, string>();
  for (const [key, value] of new URLSearchParams(query)) {
    if (given.has(key)) warnings.push(`The link gives “${key.slice(0, 40)}” twice; the first is kept.`);
    else given.set(key, value);
  }
  warnings.unshift(...versionWarnings(given.get('v')));
  if (given.has('v') && [...given.keys()].findLast((key) => key !== 'units') !== 'v') {
    warnings.push('The link has inputs after its version, so there is no telling whether it was cut off.');
  }
  const display = given.get('units') ?? 'in';
  const units = display === 'mm' ? 'mm' : 'in';
  if (display !== units) warnings.push(`The link’s units, “${display.slice(0, 40)}”, are neither in nor mm.`);

  const texts: Record<string, string> = {};
  const typed: Record<string, string> = { v: given.get('v') ?? '' };
  for (const [key, text] of given) {
    if (key === 'v' || key === 'units') continue;
    const field = fieldOf(form, key);
    if (!field) {
      warnings.push(`The link has an unknown key, “${key.slice(0, 40)}”, which is ignored.`);
      continue;
    }
    const assumed = assumedUnit(field, text, units);
    if (assumed) warnings.push(`The link gives “${key}” no unit; it is read in ${assumed}.`);
    if (!text.trim()) warnings.push(`The link gives “${key}” no value.`);
    else if (text.includes('\ufffd')) warnings.push(`The link’s “${key}” has damaged characters.`);
    texts[key] = field.kind ? spaced(text) : (field.spell(text.trim(), units) ?? text);
    typed[key] = text;
  }
  Object.assign(texts, versionMark(versionOf(form, typed)));
  warnings.push(...describeErrors(form, form.read(texts, units).errors, texts));
  return { texts, units, warnings };
}
