import type { Rating } from '../ratings/ratings.ts';
import { liftOffThrust, neutralDiameter, NO_FRICTION } from '../ratings/rotation.ts';
import { tabulated } from '../ratings/seat-terms.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import { largeSection } from '../catalogue/sizes.ts';
import { OUTSIDE_STANDARDS } from '../checks/check.ts';
import { STEEL_MODULUS } from '../checks/dishing.ts';
import { estimatedBy, figure, length, MPA } from '../figures/figures.ts';
import { step, term, type Step } from '../figures/terms.ts';

/** A part that turns against a metric ring, by the military sheets' formula. */

const TURNING = estimatedBy(
  'Part turning',
  'a turning part is rated by the military formula, at the stress that this ring has when it is fitted',
);

/** The military sheets' 250,000 psi. */
const WORKING = term('s0', 'ring working stress', figure(1723.7 * MPA, 'stress'));
const MODULUS = term('Em', 'modulus of spring steel', figure(STEEL_MODULUS, 'stress'));

/** The ring grips only as hard as fitting has bent it: E b |d1 − d3| / N², up to the working stress. */
function circlip(seat: Seat, friction: number): Step {
  const [free, b] = [tabulated(seat, 'd3', 'free_dia'), tabulated(seat, 'E', 'large_section')];
  const listed = term('d1', 'listed diameter', length(seat.size.diameter));
  const N = neutralDiameter(free, -0.75 * seat.side.inward, b);
  const strain = seat.side.inward < 0 ? '{d1} − {d3}' : '{d3} − {d1}';
  const stress = step('s', 'ring’s stress when fitted', 'stress')(
    `min({s0}, {Em} × {E} × (${strain}) / ({N})²)`,
    [WORKING, MODULUS, b, listed, free, N],
    Math.min(WORKING.value, (MODULUS.value * b.value * Math.abs(listed.value - free.value)) / N.value ** 2),
  );
  return liftOffThrust(seat, friction, stress, b, N);
}

/** The thin web is what bends. It is not listed, but no inch E-ring's is under a third of its section. */
function eClip(seat: Seat, friction: number): Step {
  const E = term('E', 'large section', largeSection(seat.size));
  const web = step('E1', 'section of the web', 'length')('{E} / 3', [E], E.value / 3);
  return liftOffThrust(
    seat,
    friction,
    WORKING,
    web,
    neutralDiameter(tabulated(seat, 'd2', 'groove_dia'), 1.5, E),
  );
}

export function estimatedRotation(seat: Seat): Rating {
  const { friction } = seat.design;
  if (friction === undefined) return { clause: OUTSIDE_STANDARDS, note: NO_FRICTION };
  const rate = seat.standard.shape === 'e' ? eClip : circlip;
  return { clause: OUTSIDE_STANDARDS, capacity: withInference(TURNING, rate(seat, friction)) };
}
