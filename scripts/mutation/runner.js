// A test runner for Stryker that stays in one process. The stock runners start a new one for each mutant of a
// constant, and run tests in file order, which together take hours.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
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

const stemOf = (path) => basename(path).split('.')[0];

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
  killers = [];

  capabilities = () => ({ reloadEnvironment: true });

  dryRun() {
    const stryker = (globalThis.__stryker__ ??= {});
    const tests = loader(this.code)().map((test) => {
      stryker.currentTestId = test.id;
      return timed(test);
    });
    this.timings = tests;
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  /** The last killers first, then the tests that mirror the mutant's file, and otherwise the quickest. */
  order({ activeMutant: { fileName }, testFilter }) {
    this.tests ??= this.load();
    this.timings ??= this.tests.map(timed);
    const stem = stemOf(fileName);
    const kills = this.killers.filter((entry) => entry.stem === stem).map(({ id }) => id);
    const cost = (id) =>
      (this.timings[id].timeSpentMs + 1) /
      (kills.slice(-2).includes(id)
        ? 1000
        : stemOf(this.tests[id].file) === stem
          ? 100
          : kills.includes(id)
            ? 10
            : 1);
    return (testFilter ?? this.tests.map(({ id }) => id))
      .map((id) => ({ id, cost: cost(id) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ id }) => id);
  }

  mutantRun(options) {
    const { activeMutant, hitLimit = Infinity } = options;
    const reloadEnvironment = options.reloadEnvironment || options.mutantActivation === 'static';
    const ids = this.order(options);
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
    this.killers.push({ id: killer, stem: stemOf(activeMutant.fileName) });
    return { status: 'killed', killedBy: [killer], failureMessage, nrOfTests: ids.indexOf(killer) + 1 };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
