// A test runner for Stryker that stays in one process. The stock runners start a new one for each mutant of a
// constant, and run tests in file order, which together take hours.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { TestStatus } from '@stryker-mutator/api/test-runner';
import { collector } from './harness.js';

/** Relative, because Stryker enters its sandbox only after it has loaded this file. */
const BUNDLE = 'lib/examples.cjs';
/** Processor time for one mutant. One that outlasts it counts as a survivor, so a budget only lowers the score. */
const BUDGET_MS = Number(process.env.MUTANT_BUDGET_MS ?? Infinity);
const require = createRequire(import.meta.url);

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

function timed(test) {
  const start = processorMs();
  const failureMessage = failureOf(test);
  const status = failureMessage ? TestStatus.Failed : TestStatus.Success;
  return {
    id: test.id,
    name: test.name,
    file: test.file,
    status,
    failureMessage,
    timeSpentMs: processorMs() - start,
  };
}

class BundleRunner {
  code = readFileSync(BUNDLE, 'utf8');
  mutation = {
    id: -1,
    hitsLeft: Infinity,
    hit() {
      if (--this.hitsLeft < 0) throw new Error('Too many hits.');
      return true;
    },
  };
  load = loader(withoutCoverage(this.code), this.mutation);
  kills = [];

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

  /** The likeliest killers for their time come first. */
  order({ activeMutant: { fileName }, testFilter }) {
    this.timings ??= this.load().map(timed);
    const killers = this.kills.filter((kill) => kill.fileName === fileName).map(({ id }) => id);
    const odds = ({ id, file }) => {
      if (killers.slice(-2).includes(id)) return 1000;
      if (fileName.includes(`/${basename(file, '.test.js')}`)) return 100;
      if (basename(dirname(file)) === basename(dirname(fileName))) return 20;
      return killers.includes(id) ? 10 : 1;
    };
    return (testFilter?.map((id) => this.timings[id]) ?? this.timings)
      .map((test) => ({ id: test.id, cost: (test.timeSpentMs + 1) / odds(test) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ id }) => id);
  }

  mutantRun(options) {
    const { activeMutant, hitLimit = Infinity } = options;
    const ids = this.order(options);
    Object.assign(this.mutation, { id: Number(activeMutant.id), hitsLeft: hitLimit });
    let tests;
    try {
      // Afresh each time, or the engine's caches would hide one mutant and carry another over.
      tests = this.load();
    } catch (error) {
      return { status: 'error', errorMessage: String(error) };
    }
    const end = processorMs() + BUDGET_MS;
    for (const [index, id] of ids.entries()) {
      if (processorMs() > end) return { status: 'survived', nrOfTests: index };
      const failureMessage = tests[id] && failureOf(tests[id]);
      if (this.mutation.hitsLeft < 0) return { status: 'timeout', reason: 'The mutant loops without end.' };
      if (!failureMessage) continue;
      this.kills.push({ id, fileName: activeMutant.fileName });
      return { status: 'killed', killedBy: [id], failureMessage, nrOfTests: index + 1 };
    }
    return { status: 'survived', nrOfTests: ids.length };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
