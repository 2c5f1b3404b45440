import { GRAVITY } from '../engine/checks/demands.ts';
import { MM, MPA, NEWTON, type Kind } from '../engine/figures/figures.ts';

/** The display system. The engine always works in inches and pounds. */
export type Units = 'in' | 'mm';

export interface Unit {
  /** As written in a link. */
  id: string;
  label: string;
  /** Engine units in one of this unit. */
  factor: number;
  offset: number;
  /** Matches a spelling in lower case, without spaces or punctuation. */
  spelling: RegExp;
  /** Values in the thousands are usual, so "2,000" is two thousand. */
  thousands: boolean;
}

const KILOGRAM = 1 / 0.45359237;

function unit(id: string, factor: number, spelling: string, more: Partial<Unit> = {}): Unit {
  return {
    id,
    label: id,
    factor,
    offset: 0,
    spelling: new RegExp(`^(${spelling})$`),
    thousands: false,
    ...more,
  };
}

const thousands = true;

/** For each kind: the inch-pound unit, then the metric one if it differs, then others that are only read. */
const UNITS: Record<Kind, { shown: [Unit, Unit?]; others?: Unit[]; name: string }> = {
  length: {
    name: 'a length',
    shown: [unit('in', 1, `ins?|inch(es)?|"|''`), unit('mm', MM, 'mm|millimet(er|re)s?')],
    others: [unit('cm', 10 * MM, 'cm'), unit('thou', 0.001, 'thou')],
  },
  force: {
    name: 'a force',
    shown: [unit('lbf', 1, 'lbs?f?|pounds?', { thousands }), unit('N', NEWTON, 'n|newtons?', { thousands })],
    others: [unit('kN', 1000 * NEWTON, 'kn'), unit('kgf', KILOGRAM, 'kgf'), unit('kip', 1000, 'kips?')],
  },
  weight: {
    name: 'a weight',
    shown: [unit('lb', 1, 'lbs?[mf]?|pounds?', { thousands }), unit('kg', KILOGRAM, 'kgs?')],
    others: [unit('oz', 1 / 16, 'oz'), unit('g', KILOGRAM / 1000, 'g|grams?')],
  },
  pressure: {
    name: 'a pressure or a stress',
    shown: [unit('psi', 1, 'psig?|lbf?/in2', { thousands }), unit('bar', MPA / 10, 'barg?')],
    others: [
      unit('MPa', MPA, 'mpa|n/mm2'),
      unit('kPa', MPA / 1000, 'kpa', { thousands }),
      unit('ksi', 1000, 'ksi'),
    ],
  },
  stiffness: {
    name: 'a spring rate',
    shown: [unit('lbf/in', 1, 'lbs?f?/in(ch)?', { thousands }), unit('N/mm', NEWTON / MM, 'n/mm')],
  },
  stress: {
    name: 'a stress',
    shown: [unit('psi', 1, 'psi|lbf?/in2', { thousands }), unit('MPa', MPA, 'mpa|n/mm2', { thousands })],
    others: [unit('ksi', 1000, 'ksi|kpsi')],
  },
  energy: {
    name: 'an energy',
    shown: [
      unit('inlbf', 1, 'in(ch)?(lbs?f?|pounds?)|lbf?in', { label: 'in·lbf', thousands }),
      unit('J', NEWTON * 1000 * MM, 'j|joules?|nm'),
    ],
    others: [unit('ftlbf', 12, 'ftlbs?f?', { label: 'ft·lbf' })],
  },
  moment: {
    name: 'a torque or moment',
    shown: [
      unit('inlbf', 1, 'in(ch)?(lbs?f?|pounds?)|lbs?f?in', { label: 'in·lbf', thousands }),
      unit('Nm', NEWTON * 1000 * MM, 'nm|newtonmet(er|re)s?', { label: 'N·m', thousands }),
    ],
    others: [
      unit('ftlbf', 12, '(ft|foot)(lbs?f?|pounds?)|lbs?f?ft', { label: 'ft·lbf', thousands }),
      unit('Nmm', NEWTON * MM, 'nmm', { label: 'N·mm', thousands }),
    ],
  },
  speed: { name: 'a speed', shown: [unit('', 1, 'rpm|r(ev)?/min', { label: 'rpm', thousands })] },
  frequency: {
    name: 'a frequency',
    shown: [unit('Hz', 1, 'hz', { thousands })],
    others: [unit('kHz', 1000, 'khz')],
  },
  acceleration: {
    name: 'an acceleration',
    shown: [unit('g', 1, 'gs?')],
    others: [
      unit('m/s2', (1000 * MM) / GRAVITY, 'm/s2', { label: 'm/s²' }),
      unit('in/s2', 1 / GRAVITY, 'in/s2', { label: 'in/s²' }),
    ],
  },
  temperature: {
    name: 'a temperature',
    shown: [
      unit('F', 1, '(deg)?f|fahrenheit', { label: '°F', thousands }),
      unit('C', 1.8, '(deg)?c|celsius', { label: '°C', offset: 32 }),
    ],
  },
  number: { name: 'a plain number', shown: [unit('', 1, '')] },
};

export function displayUnit(kind: Kind, units: Units): Unit {
  const [inch, metric] = UNITS[kind].shown;
  return (units === 'mm' && metric) || inch;
}

/** True where a bare number means different things in the two systems. */
export const dependsOnUnits = (kind: Kind) => UNITS[kind].shown.length > 1;

const NO_LOADS = new Set([undefined, 'length', 'stress', 'temperature', 'number']);

/** A demand on the ring or its shaft, where too small a reading would give a wrong pass. */
export const isLoadKind = (kind: Kind | undefined) => !NO_LOADS.has(kind);

export const kindName = (kind: Kind) => UNITS[kind].name;

export const unitsOf = (kind: Kind): Unit[] =>
  [...UNITS[kind].shown, ...(UNITS[kind].others ?? [])].filter((entry) => entry !== undefined);

export function findUnit(kind: Kind, typed: string): Unit | undefined {
  const usual = UNITS[kind].shown.find((entry) => entry?.label === typed);
  if (usual) return usual;
  const spelling = typed
    .toLowerCase()
    .replace(/[″”“]|[’′]{2}/g, '"')
    .replace('²', '2')
    .replace(/[\s.·⋅*^°º-]/g, '');
  return unitsOf(kind).find((entry) => entry.spelling.test(spelling));
}

export const kindOfUnit = (typed: string) =>
  (Object.keys(UNITS) as Kind[]).find((kind) => findUnit(kind, typed));
