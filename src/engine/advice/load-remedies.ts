import { materials, yieldStrength } from '../design/materials.ts';
import { bearingWithListedCorner } from '../ratings/part-corner.ts';
import { toleranceOf } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import type { Material } from '../catalogue/table-types.ts';
import { ON_YIELD } from '../checks/loads.ts';
import { figure, length, phrase, roundNoise } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { systemOf } from '../select/system.ts';
import { supportWasher } from './support-washer.ts';
import { needingAttention, curedBy, failing, leastChange, remedyIfCuring, type Remedy } from './trial.ts';

/** Below this a coefficient cannot be relied on, even with oil. */
const LEAST_FRICTION = 0.05;
const CLOSEST_SHAFT = 0.0005;
/** As a share of the seat's diameter, both walls together. */
const THICKEST_WALL = 0.9;
const STRONGEST = Math.max(...materials.map((material) => yieldStrength({ material })));
const RING_LOADS = ['ring-thrust', 'ring-impact', 'ring-vibration'] as const;

export const madeOf = (material: Material) => ({
  material,
  yield: undefined,
  ultimate: undefined,
  brittle: undefined,
  longTerm: undefined,
});

/** The weakest listed steel of the diameter's own system that cures `ids`; another metal is seldom a like-for-like swap. */
export function weakestSteelFor(ring: RingResult, ids: Remedy['cures']) {
  const { shaft } = ring.seat.design;
  return materials
    .filter((material) => /steel|stainless/.test(material.class) && material.id !== 'reference')
    .filter(({ bands }) => Boolean(bands) === (systemOf(ring.seat.design) === 'mm'))
    .sort((a, b) => yieldStrength({ shaft, material: a }) - yieldStrength({ shaft, material: b }))
    .find((material) => curedBy(ring, ids, madeOf(material)).length === ids.length);
}

function strongerMaterial(ring: RingResult): Remedy | undefined {
  const ids = failing(ring, ON_YIELD);
  const hot = 'formula' in ring.seat.Y ? ' when hot' : '';
  const remedy = leastChange(ring, ids, {
    key: 'yield',
    from: ring.seat.Y.value,
    to: STRONGEST,
    also: { material: undefined },
    say: (value) =>
      phrase`The groove needs a yield strength of at least ${figure(value, 'stress', 'demand')}${hot}`,
  });
  if (!remedy) return undefined;
  const example = weakestSteelFor(ring, remedy.cures);
  return { ...remedy, text: phrase`${remedy.text}${example ? `, such as ${example.name}` : ''}.` };
}

function closerTolerance(ring: RingResult): Remedy | undefined {
  const { design, side, d } = ring.seat;
  const key = side.keys.tolerance;
  const tolerance = toleranceOf(design, side);
  if (tolerance <= CLOSEST_SHAFT) return undefined;
  return leastChange(ring, failing(ring, ['size', ...ON_YIELD]), {
    key,
    // Whatever the load, keep half of the groove's depth.
    from: Math.min(tolerance, d.value),
    to: CLOSEST_SHAFT,
    also: { fit: undefined },
    say: (value) =>
      phrase`Hold the ${side.id} to within ${length(value, 'max')} ${side.words.past} its size.`,
  });
}

function* smallerCorner(ring: RingResult): Generator<Remedy | undefined> {
  const { design, T, side } = ring.seat;
  const { radius, chamfer, play } = design;
  const bearing = bearingWithListedCorner(design);
  if (ring.corner.band === 'sharp') return;
  const ids = ['corner', ...RING_LOADS] as const;
  const key = radius ? 'radius' : 'chamfer';
  const from = radius ?? chamfer ?? (bearing && (bearing.corner?.max.value ?? T.value));
  if (from) {
    yield leastChange(ring, ids, {
      key,
      from,
      to: bearing?.corner?.min ?? 0.001,
      needsMeasuring: Boolean(bearing),
      say: (value) =>
        phrase`${bearing ? 'Measure the bearing’s corner, and enter it: this ring needs it' : `Keep the part’s corner ${key}`} within ${length(value, 'max')}.`,
    });
  }
  if (play)
    yield remedyIfCuring(ring, ids, { play: 0 }, [
      `Make the part a close fit ${side.words.on} the ${side.id}, with no radial play.`,
    ]);
}

function* lessTurning(ring: RingResult): Generator<Remedy | undefined> {
  const { friction = 0 } = ring.seat.design;
  if (friction > LEAST_FRICTION) {
    yield leastChange(ring, ['rotation'], {
      key: 'friction',
      from: friction,
      to: LEAST_FRICTION,
      say: (value) => phrase`Keep friction at or below ${figure(value, 'number', 'capacity')}.`,
    });
  }
  yield remedyIfCuring(ring, ['rotation', 'combined'], { friction: undefined }, [
    'Put a keyed washer or a thrust bearing between part and ring, so that nothing turns against the ring.',
  ]);
}

function thickerWall(ring: RingResult): Remedy | undefined {
  const { design, side, S, d } = ring.seat;
  const { wall } = ring.remainder;
  const key = side.keys.back;
  const back = design[key];
  if (!back || !wall) return undefined;
  // Whatever the load, keep a wall as thick as the groove is deep.
  const from = roundNoise(back + side.inward * 2 * Math.max(0, d.value - wall.value));
  const to = roundNoise(S.value * (1 + side.inward * THICKEST_WALL));
  if (depthBetween(side, from, to) < 0) return undefined;
  const bound = side.shallow === 'max' ? 'within' : 'at least';
  return leastChange(ring, ['bore', ...ON_YIELD], {
    key,
    from,
    to,
    say: (value) => phrase`Keep the ${side.words.back} ${bound} ${length(value, side.shallow)}.`,
  });
}

const DEMANDS = [
  ['thrust', 'force', 'thrust', ['ring-thrust', 'groove-thrust']],
  ['impact', 'energy', 'impact', ['ring-impact', 'groove-impact']],
  [
    'accel',
    'acceleration',
    'acceleration',
    ['ring-vibration', 'groove-vibration', 'ring-impact', 'groove-impact'],
  ],
  ['rpm', 'speed', 'speed', ['speed']],
] as const;

/** The load that the ring and its groove do carry, as they are. */
function* lighterLoad(ring: RingResult): Generator<Remedy | undefined> {
  for (const [key, kind, name, ids] of DEMANDS) {
    const from = ring.seat.design[key];
    if (!from) continue;
    const toward = { key, from, to: from / 100 };
    const most = (value: number) => figure(value, kind, 'capacity');
    yield (
      leastChange(ring, needingAttention(ring, ids), {
        ...toward,
        say: (value) => phrase`Keep the ${name} at or below ${most(value)}.`,
      }) ??
      leastChange(ring, ring.verdict === 'unrated' ? ['combined'] : [], {
        ...toward,
        say: (value) => phrase`The loads are rated together with the ${name} at ${most(value)} or less.`,
      })
    );
  }
}

export const loadRemedies = (ring: RingResult) => [
  supportWasher(ring),
  closerTolerance(ring),
  strongerMaterial(ring),
  ...smallerCorner(ring),
  ...lessTurning(ring),
  thickerWall(ring),
  ...lighterLoad(ring),
];
