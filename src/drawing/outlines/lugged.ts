import { cell, type Size } from '../../engine/catalogue/sizes.ts';
import { arc, degrees, mirrored, polar } from '../geometry.ts';
import type { Point } from '../model.ts';
import type { Outline } from './outline.ts';

/** A C with an eccentric outer circle, widest opposite the gap, and two lugs for pliers. */
export function lugged(size: Size): Outline {
  const free = cell(size, 'free_dia');
  const large = cell(size, 'large_section');
  const small = size.cells.small_section?.value ?? 0.56 * large.value;
  const lug = (size.cells.lug_height?.value ?? 1.1 * large.value) / 2;
  const inner = free.value / 2;
  const halfGap = 0.05 * inner;

  const lugX = halfGap + lug;
  const lugCentre: Point = [lugX, Math.sqrt((inner + lug) ** 2 - lugX ** 2)];
  const rim = arc(inner + (large.value + small) / 2, 0, 180, [0, (small - large.value) / 2]);
  const body = rim.slice(
    0,
    rim.findIndex(([x, y]) => Math.hypot(x - lugX, y - lugCentre[1]) < 1.25 * lug),
  );
  const bore = arc(inner, 180 - degrees(Math.asin(halfGap / inner)), 0);
  const radius = (size.cells.hole_dia_min?.value ?? 0.9 * lug) / 2;
  return {
    contour: mirrored([...body, ...arc(lug, 100, 270, lugCentre), ...bore]),
    holes: [1, -1].map((side) => ({ centre: [side * lugX, lugCentre[1]], radius })),
    sectionHeight: large.value,
    opening: { name: 'FREE', prefix: 'Ø', size: free, at: polar(inner, 275) },
    height: { name: 'SECTION', size: large, from: -inner - large.value, to: -inner },
  };
}
