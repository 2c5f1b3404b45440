import type { Side } from '../catalogue/side.ts';
import {
  inferencesOf,
  length,
  phrase,
  warningOn,
  type Figure,
  type Inference,
  type Limits,
  type Phrase,
} from '../figures/figures.ts';
import { beyond } from './readings.ts';

/** `shaft` is the seat's diameter, in a bore too. */
export const MEASUREMENTS = ['shaft', 'groove', 'width', 'runout', 'radius', 'edge', 'thickness'] as const;
export type FeatureId = (typeof MEASUREMENTS)[number] | 'location' | 'corner' | 'loose';

/** What can be done about a reading that is out of limits. */
export type Recovery = 'recut' | 'beyond-recut' | 'other-ring' | 'washer' | 'unlisted';

export interface Finding {
  id: FeatureId;
  limits: Partial<Limits>;
  inferred: readonly Inference[];
  reading?: Figure;
  status: 'in' | 'out' | 'idle';
  /** Signed distance outside the limits; zero inside them. */
  outside: number;
  recovery?: Recovery;
  text: Phrase;
  warning?: string;
}

type MeasuredId = Exclude<FeatureId, 'loose'>;
type Advice = [Recovery, string];

/** Cutting only removes metal. `stock` is what may still come off the feature that a recut would change, if it was measured. */
function advise(side: Side, id: MeasuredId, outside: number, stock: number | undefined): Advice {
  const over = outside > 0;
  const cutTooFar = outside * side.inward > 0;
  switch (id) {
    case 'shaft':
      return cutTooFar
        ? ['unlisted', `${side.words.undersize} for this ring; check it against your drawing`]
        : ['recut', `the ${side.id} can be recut`];
    case 'groove':
      return cutTooFar
        ? ['beyond-recut', 'already too deep to recut']
        : ['recut', 'too shallow; it can be recut'];
    case 'width':
      return over ? ['beyond-recut', 'too wide to recut'] : ['recut', 'too narrow; it can be recut'];
    case 'radius':
      return ['recut', 'the corners can be recut with a sharper tool'];
    case 'edge':
      return ['beyond-recut', `too near the ${side.words.end}; recutting cannot add metal`];
    case 'thickness':
      return ['other-ring', `the ring is too ${over ? 'thick' : 'thin'}; use another`];
    case 'corner':
      return ['washer', 'the ring is not rated against it; add a support washer'];
    case 'location':
      if (over) return ['beyond-recut', 'too far from the shoulder; the stack needs a shim'];
      // Moving the outer wall away from the shoulder widens the groove by as much.
      if (stock === undefined) return ['recut', 'it can be recut if the groove width has that much to spare'];
      return stock >= -outside
        ? ['recut', 'the outer wall can be recut']
        : ['beyond-recut', 'moving the outer wall would make the groove too wide'];
    case 'runout':
      // Truing takes as much off the diameter as it takes off the indicator reading.
      if (stock === undefined)
        return ['recut', 'it can be recut if the groove diameter has that much to spare'];
      return stock >= outside
        ? ['recut', 'it can be recut true']
        : ['beyond-recut', 'truing it would cut the groove too deep'];
  }
}

export const finder =
  (side: Side) =>
  (id: MeasuredId, limits: Partial<Limits>, value?: number, stock?: number): Finding => {
    const bounds = [limits.min, limits.max].filter((limit) => limit !== undefined);
    const base = { id, limits, inferred: inferencesOf(bounds), warning: warningOn(...bounds) };
    if (value === undefined) return { ...base, status: 'idle', outside: 0, text: ['Not measured'] };
    const reading = length(value);
    const outside = beyond(reading.value, limits);
    if (!outside) {
      const spare = Math.min(...bounds.map((limit) => Math.abs(reading.value - limit.value)));
      const text = spare
        ? phrase`${length(spare, 'max')} inside the nearer limit.`
        : ['Exactly on the limit.'];
      return { ...base, reading, status: 'in', outside, text };
    }
    const [recovery, advice] = advise(side, id, outside, stock);
    const text = phrase`${outside > 0 ? 'Over' : 'Under'} by ${length(Math.abs(outside), 'demand')}: ${advice}.`;
    return { ...base, reading, status: 'out', outside, recovery, text };
  };

/** The sheets' own test: a ring that is loose on the bottom of a correctly cut groove was spread too far. */
export function findLooseness(side: Side, loose: boolean | undefined, groove: Finding): Finding {
  const base = { id: 'loose', limits: {}, inferred: [], outside: 0 } as const;
  if (loose === undefined) return { ...base, status: 'idle', text: ['Not tried'] };
  if (!loose) return { ...base, status: 'in', text: ['The ring grips the groove bottom.'] };
  return groove.recovery === 'beyond-recut'
    ? {
        ...base,
        status: 'out',
        recovery: 'beyond-recut',
        text: ['The ring is loose, as the groove is too deep.'],
      }
    : {
        ...base,
        status: 'out',
        recovery: 'other-ring',
        text: [
          `The ring is loose. In a groove that is in limits, it was ${side.words.strain}ed: use another.`,
        ],
      };
}
