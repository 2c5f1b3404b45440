import { tabulated, type Seat } from '../catalogue/seat.ts';
import { figure } from '../figures/figures.ts';
import { step, term } from '../figures/terms.ts';
import type { Rating } from './check.ts';
import { hasAxialLoad, type Demands } from './demands.ts';
import { noRule } from './no-rule.ts';

const WORKING_STRESS = { steel: 250_000, becu: 180_000 };
const UNDER_IMPACT = [
  'The rating is for a steady load, and an impact’s peak force is not known. Stopping the part from turning against the ring would make it rated.',
];
const neutralDiameter = step('N', 'neutral diameter', 'length');
const rating = step('Pf', 'thrust rating while the part turns', 'force', 'capacity');

/** Thrust at which friction would lift the ring off the groove bottom: sTE² / (18 f N), in lbf. */
export function rateRotation(seat: Seat, demands: Demands): Rating {
  const { standard, design, T } = seat;
  const rule = standard.rotation;
  if (rule?.kind === 'locked') {
    return { clause: rule.clause, exempt: true, note: ['The prongs lock the ring in its groove.'] };
  }
  // A bow presses on the part whatever the load.
  const exempt = design.friction !== undefined && !hasAxialLoad(demands) && standard.location.kind === 'flat';
  const note = exempt ? ['With no axial load the part puts no torque on the ring.'] : undefined;
  if (!rule)
    return exempt
      ? { clause: standard.id, exempt, note }
      : noRule(standard, 'a part that turns against the ring');
  if (design.friction === undefined) {
    return {
      clause: rule.clause,
      note: ['Enter a friction coefficient if the part turns against the ring.'],
    };
  }

  const s = term('s', 'ring working stress', figure(WORKING_STRESS[seat.part.alloy], 'stress'));
  const f = term('f', 'friction coefficient', figure(design.friction, 'number'));
  const D = tabulated(seat, 'D', 'free_dia');
  const E = tabulated(seat, 'E', 'large_section');
  const section = rule.section === 'E' ? E : tabulated(seat, 'E1', 'small_section');
  const N = neutralDiameter(
    `{D} + ${rule.neutralShare} × {E}`,
    [D, E],
    D.value + rule.neutralShare * E.value,
  );
  return {
    clause: rule.clause,
    capacity: rating(
      `{s} × {T} × ({${section.symbol}})² / (18 × {f} × {N})`,
      [s, T, section, f, N],
      (s.value * T.value * section.value ** 2) / (18 * f.value * N.value),
    ),
    exempt,
    note,
    doubt: demands.impact?.value ? UNDER_IMPACT : undefined,
  };
}
