import type { Cell } from '../../engine/catalogue/sizes.ts';
import type { Point } from '../model.ts';

/**
 * A free ring's face, in inches, centred on the axis with its opening at the bottom.
 * Tabulated dimensions are to scale; the rest are proportions, and no number is printed for them.
 */
export interface Outline {
  contour: Point[];
  holes: { centre: Point; radius: number }[];
  /** The size that grips or passes the groove, and a point on the left that shows it. */
  opening: { name: string; prefix: string; size: Cell; at: Point; betweenTips?: boolean };
  /** The table gives the ring as it sits in its groove, and not free. */
  seated?: boolean;
  /** One vertical dimension. A diameter gets its circle completed, so that both ends have something to point at. */
  height: { name: string; size: Cell; from: number; to: number; diameter?: boolean };
}
