import { cell, type Size } from '../../engine/catalogue/sizes.ts';
import { arc, degrees, mirrored, polar } from '../geometry.ts';
import type { Outline } from './outline.ts';

/** Where the prongs meet the groove, in degrees from the top. */
const MIDDLE_PRONG = 24;
const END_PRONG = { from: 100, to: 126 };

/** A round web with a prong in the middle and one at each open end. */
export function eRing(size: Size): Outline {
  const free = cell(size, 'free_dia');
  const outside = cell(size, 'outside_dia');
  const inner = free.value / 2;
  const outer = outside.value / 2;
  const web = outer - cell(size, 'small_section').value;
  const [middleX] = polar(inner, MIDDLE_PRONG);
  const [, endY] = polar(inner, END_PRONG.from);
  return {
    contour: mirrored([
      ...arc(outer, 0, 180 - degrees(Math.asin((1.02 * inner) / outer))),
      ...arc(inner, END_PRONG.to, END_PRONG.from),
      ...arc(web, 90 + degrees(Math.asin(endY / web)), degrees(Math.asin(middleX / web))),
      ...arc(inner, MIDDLE_PRONG, 0),
    ]),
    holes: [],
    sectionHeight: outer - inner,
    opening: { name: 'FREE', prefix: 'Ø', size: free, at: polar(inner, 255) },
    height: { name: 'OUTSIDE', size: outside, from: -outer, to: outer, diameter: true },
  };
}
