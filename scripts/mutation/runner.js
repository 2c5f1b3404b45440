// A test runner for Stryker that stays in one process. The stock runners start a new one for each mutant of a
// constant, and run tests in file order, which together take hours.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { TestStatus } from '@stryker-mutator/api/test-runner';
import { collector } from './harness.js';

const BUNDLE = resolve('lib/examples.cjs');
/** Processor time for one mutant. One that outlasts it counts as a survivor, so a budget only lowers the score. */
const BUDGET_MS = Number(process.env.MUTANT_BUDGET_MS ?? Infinity);
const require = createRequire(BUNDLE);

/** Returns a function that evaluates the bundle afresh and gives its tests. */
function loader(code, mutation) {
  const evaluate = compileFunction(code, ['require', 'exports', 'mutation']);
  return () => {
    const { tests, vitest } = collector();
    evaluate((name) => (name === 'vitest' ? vitest : require(name)), {}, mutation);
    return tests;
  };
}

/** Only the first run needs to count coverage, which slows the engine several times over. */
const withoutCoverage = (code) =>
  code
    .replaceAll(/stryCov_[\w$]+\("[^)]*\)/g, '0')
    .replaceAll(/stryMutAct_[\w$]+\("(\d+)"\)/g, '(mutation.id === $1 && mutation.hit())');

function failureOf(test) {
  try {
    test.run();
  } catch (error) {
    return `${test.name}: ${error}`.slice(0, 300);
  }
}

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const quickestFirst = (results) => results.toSorted((a, b) => a.timeSpentMs - b.timeSpentMs).map(({ id }) => id);

function timed(test) {
  const start = processorMs();
  const failureMessage = failureOf(test);
  const status = failureMessage ? TestStatus.Failed : TestStatus.Success;
  return { id: test.id, name: test.name, status, failureMessage, timeSpentMs: processorMs() - start };
}

class BundleRunner {
  code = readFileSync(BUNDLE, 'utf8');
  mutation = {
    id: -1,
    hitsLeft: Infinity,
    hit() {
      if (--this.hitsLeft < 0) throw new Error('The mutant loops without end.');
      return true;
    },
  };
  load = loader(withoutCoverage(this.code), this.mutation);

  capabilities = () => ({ reloadEnvironment: true });

  dryRun() {
    const stryker = (globalThis.__stryker__ ??= {});
    const tests = loader(this.code)().map((test) => {
      stryker.currentTestId = test.id;
      return timed(test);
    });
    this.ids = quickestFirst(tests);
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  /** The quickest first. A test that kills moves to the front, since it is likely to kill the next mutant too. */
  order() {
    this.tests ??= this.load();
    return (this.ids ??= quickestFirst(this.tests.map(timed)));
  }

  mutantRun(options) {
    const { activeMutant, testFilter, hitLimit = Infinity, reloadEnvironment } = options;
    const covering = testFilter && new Set(testFilter);
    const ids = this.order().filter((id) => covering?.has(id) ?? true);
    Object.assign(this.mutation, { id: Number(activeMutant.id), hitsLeft: hitLimit });
    let killer, failureMessage;
    try {
      const tests = reloadEnvironment ? this.load() : this.tests;
      const end = processorMs() + BUDGET_MS;
      killer = ids.find((id) => processorMs() < end && (failureMessage = tests[id] && failureOf(tests[id])));
    } catch (error) {
      return { status: 'error', errorMessage: String(error) };
    } finally {
      this.mutation.id = -1;
    }
    if (!killer) return { status: 'survived', nrOfTests: ids.length };
    if (!reloadEnvironment && failureOf(this.tests[killer])) {
      // A mutant has spoilt one of the engine's caches, and it may have been an earlier one.
      this.tests = undefined;
      return this.mutantRun({ ...options, reloadEnvironment: true });
    }
    if (this.mutation.hitsLeft < 0) return { status: 'timeout', reason: failureMessage };
    this.ids = [killer, ...this.ids.filter((id) => id !== killer)];
    return { status: 'killed', killedBy: [killer], failureMessage, nrOfTests: ids.indexOf(killer) + 1 };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
