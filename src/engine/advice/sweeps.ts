import type { Design } from '../design/design.ts';
import { closestPart, type Part } from '../standards/parts.ts';
import { listedDesign } from '../design/seat.ts';
import { diameterOf } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import type { CheckId } from '../checks/check.ts';
import { assessRing, type RingResult } from '../select/assess-ring.ts';
import { finishWanted } from '../select/offers.ts';

/** Allowable thrust at one value of the swept input. Unrated values are left out of a sweep. */
export interface SweepPoint {
  x: number;
  thrust: number;
  governing: CheckId;
}

function pointAt(x: number, design: Design, part: Part, size: Size): SweepPoint | undefined {
  const weakest = assessRing(design, part, size).allowable;
  return weakest && { x, thrust: weakest.capacity.value, governing: weakest.id };
}

/** Tables run to a hundred times their smallest size; further off than this, a size is of no interest. */
const SIZE_SPAN = 2.5;

/** A family's listed sizes around the design's, with its other inputs held. */
export function sweepSizes(standard: Standard, design: Design): SweepPoint[] {
  const diameter = diameterOf(design);
  return standard.sizes
    .filter((size) => size.diameter >= diameter / SIZE_SPAN && size.diameter <= diameter * SIZE_SPAN)
    .flatMap((size) => {
      const listed = { ...design, ...listedDesign(standard, size) };
      const point = pointAt(size.diameter, listed, closestPart(size, finishWanted(design)), size);
      return point?.thrust ? point : [];
    });
}

const SAMPLES = 24;
const BISECTIONS = 30;

/** Samples `xs`, and adds a point on each side of every change of governing check. */
function sweep(xs: number[], at: (x: number) => SweepPoint | undefined): SweepPoint[] {
  const points = xs.flatMap((x) => at(x) ?? []);
  return points.flatMap((point, index) => {
    let before = points[index - 1];
    if (!before || before.governing === point.governing) return [point];
    let after = point;
    for (let round = 0; round < BISECTIONS; round++) {
      const middle: SweepPoint = at((before.x + after.x) / 2) ?? after;
      if (middle.governing === before.governing) before = middle;
      else after = middle;
    }
    return [before, after, point];
  });
}

const spread = (from: number, to: number) =>
  Array.from({ length: SAMPLES + 1 }, (_, index) => from + ((to - from) * index) / SAMPLES);

export function sweepYield({ seat: { design, part, size, Y } }: RingResult): SweepPoint[] {
  return sweep(spread(Math.min(10_000, Y.value), Math.max(200_000, Y.value)), (x) =>
    pointAt(x, { ...design, yield: x }, part, size),
  );
}

/** From a square corner to the largest listed one, or the design's own. The swept size includes any radial play. */
export function sweepCorner({ seat, corner }: RingResult): SweepPoint[] {
  const { shape, sharpLimit, listed, c } = corner;
  const largest = Math.max((listed ?? sharpLimit).value, c?.value ?? 0);
  // The rating can drop in one step just past the sharp limit.
  const edge = [sharpLimit.value, sharpLimit.value + 1e-6];
  const design = { ...seat.design, radius: undefined, chamfer: undefined, play: undefined };
  return sweep(
    [...spread(0, largest), ...edge].sort((a, b) => a - b),
    (x) => pointAt(x, { ...design, [shape]: x }, seat.part, seat.size),
  );
}

/** The stretches of a sweep over which one check governs. */
export function stretches(points: SweepPoint[]): { governing: CheckId; points: SweepPoint[] }[] {
  const found: ReturnType<typeof stretches> = [];
  for (const point of points) {
    const last = found.at(-1);
    if (last?.governing === point.governing) last.points.push(point);
    else found.push({ governing: point.governing, points: [point] });
  }
  return found;
}
