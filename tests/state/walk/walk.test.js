import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edits } from './edits.js';
import { moves } from './moves.js';
import { World } from './world.js';

/** For a longer hunt: `WALK_SEED=7 WALK_RUNS=2000 npx vitest run tests/state/walk`. */
const seed = Number(process.env.WALK_SEED ?? 1);
const numRuns = Number(process.env.WALK_RUNS ?? 70);

test(
  'no sequence of actions loses an input, rereads one, or parts the result from its link',
  { timeout: 0 },
  () => {
    const tally = { steps: 0 };
    const walks = fc.commands([...edits, ...moves], { maxCommands: 60, size: 'max' });
    fc.assert(
      fc.property(fc.constantFrom('in', 'mm'), walks, (localUnits, commands) =>
        fc.modelRun(() => ({ model: tally, real: new World(localUnits) }), commands),
      ),
      { seed, numRuns },
    );
    if (process.env.WALK_RUNS) console.info(`${numRuns} walks, ${tally.steps} steps`);
    expect(tally.steps).toBeGreaterThan(10 * numRuns);
  },
);
