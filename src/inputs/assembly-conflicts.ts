import type { DesignValues } from '../engine/design/design.ts';
import { declarationOf, keysWhere, type DesignKey } from '../engine/design/inputs.ts';
import { hasTwoRings } from '../engine/design/stack.ts';
import type { Errors } from './form.ts';

const TAKE_UP_KEYS = keysWhere(({ onlyWith }) => onlyWith);

/** Whether an input depends on the stack's width. */
export const needsStack = (values: DesignValues) =>
  (values.endPlay ?? values.endPlayMin ?? values.takeUpBy) !== undefined || hasTwoRings(values);

/** `typed` is without what a bearing or the stack's parts fill in, and `values` is with it. */
export function assemblyConflicts(typed: DesignValues, values: DesignValues): Errors<DesignKey> {
  const errors: Errors<DesignKey> = {};
  const report = (key: DesignKey, faulty: unknown, message: string) => {
    if (faulty) errors[key] ??= message;
  };
  const {
    takeUpBy,
    endPlayMin = 0,
    endPlay = Infinity,
    springFree = Infinity,
    springWorking,
    springSolid = 0,
  } = values;
  const diameter = values.shaft ?? values.housing ?? Infinity;

  for (const key of ['widthMin', 'widthMax'] as const)
    report(
      key,
      typed.stack && typed[key] !== undefined,
      'The parts give the stack’s width. Empty this box, or those.',
    );
  report('endPlayMin', endPlayMin > endPlay, 'This is more than the end play allowed.');
  report('endPlayMin', endPlayMin && takeUpBy === 'spring', 'A spring leaves no running clearance.');
  report(
    'takeUpBy',
    takeUpBy && hasTwoRings(values),
    'Shims and springs sit at a shoulder, never against a ring.',
  );
  for (const key of TAKE_UP_KEYS) {
    const { onlyWith } = declarationOf(key);
    const has = values[key] !== undefined;
    report(key, has && takeUpBy !== onlyWith, `This applies only where a ${onlyWith} takes up the end play.`);
    report(key, !has && takeUpBy === 'spring' && onlyWith === 'spring', 'The spring also needs this.');
  }
  report(
    'springWorking',
    springWorking && springWorking >= springFree,
    'This must be less than the free height.',
  );
  report(
    'springWorking',
    springWorking && springWorking <= springSolid,
    'This must be more than the solid height.',
  );

  report('pressure', values.rod && values.pressure === undefined, 'A rod matters only with a pressure.');
  report('rod', (values.rod ?? 0) >= diameter, 'The rod must be smaller than the bore.');

  const { deviations, fit, shaftTol, housingTol } = values;
  report(
    'deviations',
    deviations && (fit ?? shaftTol ?? housingTol) !== undefined,
    'Give one tolerance or fit, not two.',
  );
  report(
    'deviations',
    deviations && Math.max(deviations.upper, -deviations.lower) > diameter / 4,
    'This tolerance is too large for the diameter.',
  );
  return errors;
}
