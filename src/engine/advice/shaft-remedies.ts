import { SHAFT_CHECKS } from '../checks/shaft/shaft-strength.ts';
import { figure, phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { madeOf, weakestSteelFor } from './load-remedies.ts';
import { needingAttention, curedBy, failing, leastChange, remedyIfCuring, type Remedy } from './trial.ts';

const LOADS = [
  ['moment', 'bending moment'],
  ['torqueAmplitude', 'torque amplitude'],
  ['torque', 'steady torque'],
] as const;

export function* shaftRemedies(ring: RingResult): Generator<Remedy | undefined> {
  const ids = needingAttention(ring, SHAFT_CHECKS);
  if (!ids.length) return;
  const { design } = ring.seat;
  const failed = failing(ring, SHAFT_CHECKS);
  for (const [key, name] of LOADS) {
    const from = design[key];
    // A load that would have to fall further than this is not the one at fault.
    if (!from || curedBy(ring, failed, { [key]: from / 20 }).length < failed.length) continue;
    yield leastChange(ring, failed, {
      key,
      from,
      to: from / 20,
      say: (value) =>
        phrase`The shaft passes with a ${name} of ${figure(value, 'moment', 'capacity')} or less.`,
    });
  }
  const steel = weakestSteelFor(ring, ids);
  if (steel)
    yield { text: [`A shaft of ${steel.name} is strong enough.`], change: madeOf(steel), cures: ids };
  yield remedyIfCuring(ring, ids, { moment: undefined, torque: undefined, torqueAmplitude: undefined }, [
    'Move the groove off the loaded span: outboard of the last bearing and gear, it carries no torque or bending.',
  ]);
}
