import { figure, inferredBy, MM, roundNoise, type Figure } from '../figures/figures.ts';
import type { Side } from './side.ts';
import type { BearingRow, System } from './table-types.ts';

/** A ball bearing as the retained part, in inches. */
export interface Bearing {
  /** As typed, with its suffix. */
  name: string;
  system: System;
  /** By the side that the ring is on: the bearing's bore, and its outside. */
  diameter: Record<Side['id'], number>;
  widthMin: number;
  widthMax: number;
  /** The largest and the least that the corner may be; absent where no source gives it. */
  corner?: { max: Figure; min: number };
}

const AS_CHAMFER = inferredBy(
  'Bearing’s corner',
  'the largest that ISO 582 allows is used, as a chamfer since it need not be an arc; yours may be as small as the catalogue’s r min, so measure it',
);
const INTERPOLATED = inferredBy(
  'Inch bearing’s corner',
  'no source gives the largest; it is interpolated in ISO 582 by the bearing’s r min; error unknown',
);

const inches = (millimetres: number) => roundNoise(millimetres * MM);

export function bearingOf(row: BearingRow, name: string, sealed: boolean): Bearing {
  const width = sealed ? row.widthSealed : row.width;
  const basis = row.cornerInferred ? [AS_CHAMFER, INTERPOLATED] : [AS_CHAMFER];
  return {
    name,
    system: Number.isInteger(row.bore) ? 'mm' : 'in',
    diameter: { shaft: inches(row.bore), bore: inches(row.outside) },
    widthMin: inches(width - row.widthMinus),
    widthMax: inches(width),
    corner: row.corner
      ? { max: figure(row.corner * MM, 'length', 'value', basis), min: inches(row.leastCorner ?? 0) }
      : undefined,
  };
}
