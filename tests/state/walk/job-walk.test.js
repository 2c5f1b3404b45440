import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jobCommands } from './job-commands.js';
import { JobWorld } from './job-world.js';

const seed = Number(process.env.WALK_SEED ?? 1);
const numRuns = Number(process.env.WALK_RUNS ?? 50);

test('no sequence of actions loses a groove or a stack row, or passes a job unduly', { timeout: 0 }, () => {
  const tally = { steps: 0 };
  const walks = fc.commands(jobCommands, { maxCommands: 50, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom('in', 'mm'), walks, (localUnits, commands) =>
      fc.modelRun(() => ({ model: tally, real: new JobWorld(localUnits) }), commands),
    ),
    { seed, numRuns },
  );
  expect(tally.steps).toBeGreaterThan(10 * numRuns);
});
