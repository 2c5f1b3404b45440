import { findUnit, type Unit } from '../../quantities/units.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { INPUT_KEYS, type InputKey } from '../../inputs/column-choices.ts';

interface NamedInput {
  key: InputKey;
  unit?: Unit;
  /** A bracketed word that is no unit of the input's kind. */
  unreadUnit?: string;
}

const ALIASES: Partial<Record<InputKey, string[]>> = {
  part: ['part no', 'part num', 'pn', 'ring', 'ring part number', 'ms number'],
  shaft: [
    'shaft dia',
    'shaft diam',
    'shaft size',
    'shaft OD',
    'shaft Ø',
    'Ø shaft',
    'shaft outside diameter',
    'shaft outer diameter',
    'axle',
    'axle diameter',
    'Welle',
    'Wellendurchmesser',
    'Wellen-Ø',
  ],
  housing: [
    'housing bore',
    'housing dia',
    'housing diameter',
    'housing ID',
    'housing Ø',
    'housing bore diameter',
    'bore dia',
    'bore Ø',
    'bore ID',
    'bore size',
    'Bohrung',
    'Bohrungsdurchmesser',
  ],
  material: ['shaft matl', 'Wellenwerkstoff', 'Gehäusewerkstoff'],
  thrust: ['load', 'axial load', 'thrust force', 'axial force', 'axial thrust', 'Axialkraft', 'Axiallast'],
  bearing: ['bearing no', 'bearing number', 'Kugellager', 'Wälzlager'],
  widthMin: [
    'stack min',
    'min stack',
    'stack minimum',
    'stack width min',
    'min stack width',
    'stack length min',
    'stack height min',
  ],
  widthMax: [
    'stack max',
    'max stack',
    'stack maximum',
    'stack width max',
    'max stack width',
    'stack length max',
    'stack height max',
  ],
  endPlay: ['end play max', 'max end play', 'allowed end play', 'end float', 'Axialspiel'],
  edge: ['edge distance', 'Bundbreite'],
  washer: ['washer thickness'],
  torque: ['Drehmoment'],
  moment: ['bending', 'Biegemoment'],
  fit: ['Passung'],
  rpm: ['speed', 'Drehzahl'],
  temp: ['temperature', 'Temperatur'],
  accel: ['acceleration'],
};

const squeeze = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const KEYS = new Map(
  INPUT_KEYS.flatMap((key) =>
    [key, designFields[key].label, designFields[key].inHousing?.label ?? key, ...(ALIASES[key] ?? [])].map(
      (name) => [squeeze(name), key] as const,
    ),
  ),
);

const LONGEST_HEADING = 80;

/** The design input that a heading names. */
export function readHeading(heading: string): NamedInput | undefined {
  const text = heading.normalize('NFKC').trim();
  if (text.length > LONGEST_HEADING) return undefined;
  const plain = /["″%]/.test(text) ? undefined : KEYS.get(squeeze(text));
  if (plain) return { key: plain };

  for (const { index } of text.matchAll(/[\s_,([/-]/g)) {
    const key = KEYS.get(squeeze(text.slice(0, index)));
    const kind = key && designFields[key].kind;
    if (!key || !kind) continue;
    const rest = text.slice(index).replace(/^[\s_,/-]+/, '');
    const named = rest.replace(/[()[\]]/g, '');
    const unit = findUnit(kind, named) ?? findUnit(kind, named.replace(/^in /i, ''));
    if (unit) return { key, unit };
    if (/^[([]/.test(rest)) return { key, unreadUnit: named };
  }
  return undefined;
}

export const givesSeats = (row: string[]) =>
  row.some((heading) => ['shaft', 'housing', 'bore', 'bearing'].includes(readHeading(heading)?.key ?? ''));

export const namesRingOrShaft = (row: string[]) =>
  givesSeats(row) || row.some((heading) => readHeading(heading)?.key === 'part');
