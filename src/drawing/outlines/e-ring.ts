import { cell, type Size } from '../../engine/catalogue/sizes.ts';
import { arc, degrees, mirrored, polar } from '../geometry.ts';
import type { Outline } from './outline.ts';

/** Where the prongs meet the groove, in degrees from the top. */
const MIDDLE_PRONG = 24;
const END_PRONG = { from: 100, to: 126 };
/** Where no table gives it, as a share of the whole section. */
const WEB_SHARE = 0.5;

/** A round web with a prong in the middle and one at each open end. */
export function eRing(size: Size): Outline {
  const { free_dia: free, small_section: small } = size.cells;
  const outside = cell(size, 'outside_dia');

  const inner = (free ?? cell(size, 'groove_dia')).value / 2;
  const gap = free ? undefined : cell(size, 'free_gap');
  const tip = gap ? 180 - degrees(Math.asin(gap.value / 2 / inner)) : END_PRONG.to;
  const outer = outside.value / 2;
  const web = outer - (small?.value ?? WEB_SHARE * (outer - inner));
  const [middleX] = polar(inner, MIDDLE_PRONG);
  const [, endY] = polar(inner, END_PRONG.from);
  return {
    contour: mirrored([
      ...arc(outer, 0, 180 - degrees(Math.asin((1.02 * inner) / outer))),
      ...arc(inner, tip, END_PRONG.from),
      ...arc(web, 90 + degrees(Math.asin(endY / web)), degrees(Math.asin(middleX / web))),
      ...arc(inner, MIDDLE_PRONG, 0),
    ]),
    holes: [],
    seated: !free,
    opening: gap
      ? { name: 'GAP', prefix: '', size: gap, at: polar(inner, 360 - tip), betweenTips: true }
      : { name: 'FREE', prefix: 'Ø', size: cell(size, 'free_dia'), at: polar(inner, 255) },
    height: { name: 'OUTSIDE', size: outside, from: -outer, to: outer, diameter: true },
  };
}
