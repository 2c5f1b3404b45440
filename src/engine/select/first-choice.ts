import type { Design } from '../design/design.ts';
import type { Standard } from '../standards/standard.ts';
import { rulesOf } from '../design/versions.ts';
import type { RingResult } from './assess-ring.ts';
import type { Offer } from './offers.ts';
import { comesInSteel } from './ranking.ts';
import { systemOf } from './system.ts';

/** The ring that the trade would use: the ordinary one of the user's own system, unless it fails and another passes. */

export const makesFirstChoice = (design: Design) =>
  rulesOf(design).order === 'first-choice' && design.prefer !== 'margin';

const KIND_ORDER: Standard['kind'][] = ['plain', 'heavy', 'e', 'bowed', 'prong'];

type RingOffer = Offer & { ring: RingResult };

const placeOf = ({ ring, standard }: RingOffer) =>
  (comesInSteel(ring.seat.size) ? 0 : KIND_ORDER.length) + KIND_ORDER.indexOf(standard.kind);

/** An E-ring's groove is deep, and the ring stands tall: it weakens a loaded shaft, and fouls a bearing. */
const avoidsERing = ({ bearing, torque, torqueAmplitude, moment, sideFit }: Design) =>
  !sideFit && Boolean(bearing ?? (torque || torqueAmplitude || moment));

/** The candidates with the leader first, then the alternatives, then the families that have no ring. */
export function byFirstChoice(offers: Offer[], design: Design): Offer[] {
  const system = systemOf(design);
  const rings = offers
    .filter((offer): offer is RingOffer => offer.ring !== undefined)
    .sort((a, b) => placeOf(a) - placeOf(b));
  const own = rings.filter(({ standard }) => standard.system === system);
  const rated = own.filter(({ ring }) => !ring.unratedSize);
  const preferred = avoidsERing(design) ? rated.filter(({ standard }) => standard.kind !== 'e') : rated;
  const candidates = preferred.length ? preferred : rated;
  const [first] = candidates;
  const leader =
    first?.ring.verdict === 'fail' ? candidates.find(({ ring }) => ring.verdict === 'pass') : undefined;
  const alternatives = [...new Set([...own, ...rings])].filter((offer) => !candidates.includes(offer));
  return [
    ...new Set(leader ? [leader, ...candidates] : candidates),
    ...alternatives.map((offer) => ({ ...offer, alternative: true })),
    ...offers.filter(({ ring }) => !ring),
  ];
}
