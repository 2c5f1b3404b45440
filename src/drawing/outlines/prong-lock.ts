import { cell, type Size } from '../../engine/catalogue/sizes.ts';
import { arc, mirrored } from '../geometry.ts';
import type { Point } from '../model.ts';
import type { Outline } from './outline.ts';

/** A U-shaped plate, with a locking prong cut free on each side of its slot. */
export function prongLock(size: Size): Outline {
  const gap = cell(size, 'free_gap');
  const height = cell(size, 'overall_height');
  const B = height.value;
  const slot = gap.value / 2;
  const prong = slot + 0.05 * B;
  const slit = prong + 0.025 * B;
  const crown = arc(B / 2, 0, 90).map(([x, y]): Point => [0.88 * x, y]);
  return {
    contour: mirrored([
      ...crown,
      [0.44 * B, 0.36 * B],
      [0.33 * B, B / 2],
      [slit, B / 2],
      [slit, 0.14 * B],
      [prong, 0.14 * B],
      [prong, 0.38 * B],
      [slot, 0.32 * B],
      ...arc(slot, 90, 0),
    ]),
    holes: [],
    opening: { name: 'FREE GAP', prefix: '', size: gap, at: [-slot, 0.04 * B] },
    height: { name: 'HIGH', size: height, from: -B / 2, to: B / 2 },
  };
}
