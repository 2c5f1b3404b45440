import { hasThrust } from '../design/design.ts';
import { partsOf } from '../standards/parts.ts';
import type { Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { rulesOf } from '../design/versions.ts';
import type { RingResult } from './assess-ring.ts';
import { version1Merits } from './version-1-order.ts';
import { systemOfSize } from './system.ts';

const RANKS = { pass: 0, unrated: 1, fail: 2, untabulated: 3, untabulatedFail: 4, absent: 5 };

/** Best verdict first. A ring with no tabulated load would otherwise lead whenever the rated ones fail. */
export function rankOf(ring: RingResult | undefined): number {
  if (!ring) return RANKS.absent;
  const { design, standard, size } = ring.seat;
  if (hasThrust(design) && !standard.ratings.hasLoads(size) && !ring.allowable)
    return ring.verdict === 'fail' ? RANKS.untabulatedFail : RANKS.untabulated;
  return RANKS[ring.verdict ?? (ring.unratedSize ? 'unrated' : 'pass')];
}

const EVERYDAY: Standard['kind'][] = ['plain', 'e', 'heavy'];
const SPECIAL: Standard['kind'][] = ['bowed', 'prong'];

export const comesInSteel = (size: Size) => partsOf(size).some(({ alloy }) => alloy === 'steel');

/** The ring that is easiest to buy: a steel one, then the everyday kinds of the diameter's own system. */
function commonness({ seat: { standard, size, S } }: RingResult): number[] {
  const special = SPECIAL.indexOf(standard.kind);
  const foreign = standard.system === systemOfSize(S.value) ? 0 : 1;
  const place =
    special < 0 ? foreign * EVERYDAY.length + EVERYDAY.indexOf(standard.kind) : 2 * EVERYDAY.length + special;
  return [comesInSteel(size) ? 1 : 0, -place];
}

/** What orders the rings of a design, greatest first; the first merit that differs decides. */
export function meritsOf(ring: RingResult | undefined): number[] {
  const rank = -rankOf(ring);
  if (!ring) return [rank];
  const { design } = ring.seat;
  if (rulesOf(design).order === 'margin') return [rank, ...version1Merits(ring)];
  const margin = ring.tightest?.margin?.value ?? 0;
  if (design.prefer === 'margin')
    return [rank, margin, ring.allowable?.capacity.value ?? 0, ...commonness(ring)];
  return [rank, ring.verdict === 'pass' ? 0 : margin, ring.nearSize ? 0 : 1, ...commonness(ring)];
}

export function byMerits(a: number[], b: number[]): number {
  const index = a.findIndex((merit, at) => merit !== b[at]);
  return (b[index] ?? 0) - (a[index] ?? 0);
}
