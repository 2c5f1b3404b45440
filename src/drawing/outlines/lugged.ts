import type { Side } from '../../engine/catalogue/side.ts';
import { cell, type Size } from '../../engine/catalogue/sizes.ts';
import { arc, degrees, mirrored, polar } from '../geometry.ts';
import type { Point } from '../model.ts';
import type { Outline } from './outline.ts';

/** The angle at which a circle about `centre`, followed clockwise, comes within `reach` of a point. */
function approach(radius: number, centre: Point, [x, y]: Point, reach: number): number {
  const [across, up] = [x - centre[0], centre[1] - y];
  const distance = Math.hypot(across, up);
  const cosine = (radius ** 2 + distance ** 2 - reach ** 2) / (2 * radius * distance);
  return degrees(Math.atan2(across, up) - Math.acos(Math.min(1, cosine)));
}

/** A C with a true circle in the groove and an eccentric rim, widest opposite the gap, and two lugs for pliers. */
export function lugged(size: Size, side: Side): Outline {
  const free = cell(size, 'free_dia');
  const large = cell(size, 'large_section');
  const small = size.cells.small_section?.value ?? 0.56 * large.value;
  const lug = (size.cells.lug_height?.value ?? 1.1 * large.value) / 2;
  const seated = free.value / 2;
  // The rim and the lugs stand out of the groove, away from the metal.
  const out = -side.inward;

  // A ring that is closed to go in needs a gap of that much of its circumference.
  const halfGap = 0.05 + Math.PI * Math.max(0, 1 - size.diameter / free.value);
  const lugAngle = 180 - degrees(halfGap + Math.asin(lug / (seated + out * lug)));
  const lugCentre = polar(seated + out * lug, lugAngle);
  const rim = seated + (out * (large.value + small)) / 2;
  const rimCentre: Point = [0, (out * (small - large.value)) / 2];
  const radius = (size.cells.hole_dia_min?.value ?? 0.9 * lug) / 2;
  const crown = [-seated, -seated - out * large.value];
  return {
    contour: mirrored([
      ...arc(seated, 0, lugAngle),
      ...arc(lug, lugAngle + 90 + out * 90, lugAngle + 90 - out * 140, lugCentre),
      ...arc(rim, approach(rim, rimCentre, lugCentre, 1.25 * lug), 0, rimCentre),
    ]),
    holes: [1, -1].map((hand) => ({ centre: [hand * lugCentre[0], lugCentre[1]], radius })),
    opening: { name: 'FREE', prefix: 'Ø', size: free, at: polar(seated, 275) },
    height: { name: 'SECTION', size: large, from: Math.min(...crown), to: Math.max(...crown) },
  };
}
