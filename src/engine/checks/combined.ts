import { figure, phrase } from '../figures/figures.ts';
import { isStep, step, term, type Step, type Term } from '../figures/terms.ts';
import { OUTSIDE_STANDARDS, type Check, type CheckId } from './check.ts';

/** Impact energy goes as the square of its peak force, and the pull on a spinning ring as the square of its speed. */
const POWERS = {
  linear: { raise: (share: number) => share, write: (ratio: string) => ratio },
  root: { raise: Math.sqrt, write: (ratio: string) => `√(${ratio})` },
  square: { raise: (share: number) => share * share, write: (ratio: string) => `(${ratio})²` },
};

type Share = [id: CheckId, symbol: string, meaning: string, power: keyof typeof POWERS];

const axialOn = (part: 'ring' | 'groove'): Share[] => [
  [`${part}-thrust`, 'P', 'thrust load', 'linear'],
  [`${part}-vibration`, 'Fi', 'inertia force', 'linear'],
  [`${part}-impact`, 'I', 'impact energy', 'root'],
];
const ON_GRIP: Share[] = [
  ['rotation', 'Pa', 'axial force', 'linear'],
  ['speed', 'n', 'speed', 'square'],
];

const SUMS = (
  [
    ['Ur', 'the ring', axialOn('ring')],
    ['Ug', 'the groove', axialOn('groove')],
    ['Us', 'the ring’s grip', ON_GRIP],
  ] as const
).map(([symbol, subject, shares]) => ({
  subject,
  shares: shares.map(([id, symbol, meaning, power]) => ({ id, symbol, meaning, power: POWERS[power] })),
  result: step(symbol, `share of ${subject} in use`, 'number', 'demand'),
}));

function sumOf({ shares, result }: (typeof SUMS)[number], loads: readonly Check[]): Step | undefined {
  const terms: Term[] = [];
  let formula = '';
  let sum = 0;
  for (const { id, symbol, meaning, power } of shares) {
    const check = loads.find((load) => load.id === id);
    const demand = check?.demand;
    const capacity = demand && check.capacity;
    if (!demand?.value || !isStep(capacity) || !capacity.value) continue;
    const { raise, write } = power;
    formula += (formula && ' + ') + write(`{${symbol}} / {${capacity.symbol}}`);
    // Each capacity is worked in its own check, so here it is only named.
    terms.push(term(symbol, meaning, demand), term(capacity.symbol, capacity.meaning, capacity));
    sum += raise(demand.value / capacity.value);
  }
  return terms.length > 2 ? result(formula, terms, sum) : undefined;
}

const WHOLE = figure(1, 'number');

/** The standards rate each load alone. A straight sum is safe but strict, so beyond it is unrated, not failed. */
export function checkCombined(loads: readonly Check[]): Check[] {
  const sums: { subject: string; used: Step }[] = [];
  for (const sum of SUMS) {
    const used = sumOf(sum, loads);
    if (used) sums.push({ subject: sum.subject, used });
  }
  if (!sums.length) return [];
  const { subject, used } = sums.reduce((most, sum) => (sum.used.value > most.used.value ? sum : most));
  const holds = used.value <= WHOLE.value;
  const share = phrase`Together the loads use ${used} times the rating of ${subject}.`;
  return [
    {
      id: 'combined',
      group: 'load',
      status: holds ? 'pass' : 'unrated',
      clause: OUTSIDE_STANDARDS,
      demand: used,
      requirement: phrase`sum of shares ≤ ${WHOLE}`,
      results: sums.map((sum) => sum.used),
      note: holds
        ? share
        : phrase`${share} The standard rates each alone: lower one, or show by test that they do not peak together.`,
      inferred: used.inferred,
    },
  ];
}
