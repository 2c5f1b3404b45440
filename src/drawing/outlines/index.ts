import type { Side } from '../../engine/catalogue/side.ts';
import type { Size } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { eRing } from './e-ring.ts';
import { lugged } from './lugged.ts';
import type { Outline } from './outline.ts';
import { prongLock } from './prong-lock.ts';

const OUTLINES: Record<Standard['shape'], (size: Size, side: Side) => Outline> = {
  lugged,
  e: eRing,
  prong: prongLock,
};

export const outlineOf = (standard: Standard, size: Size) => OUTLINES[standard.shape](size, standard.side);
