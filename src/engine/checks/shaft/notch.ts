import { figure, inferredBy, length, MM, MPA } from '../../figures/figures.ts';
import { step, term, type Step } from '../../figures/terms.ts';

export type Loading = 'axial' | 'bending' | 'torsion';

/** A ring groove in inches, and its steel's unheated strengths in psi. */
export interface Notch {
  diameter: number;
  width: number;
  depth: number;
  radius: number;
  yield: number;
  ultimate: number;
}

const DIN_743 = {
  axial: { spread: 2.9, beta: (x: number) => 0.9 * (1.27 + 1.17 * x), cap: 4 },
  bending: { spread: 2.9, beta: (x: number) => 0.9 * (1.14 + 1.08 * x), cap: 4 },
  torsion: { spread: 1, beta: (x: number) => 1.48 + 0.45 * x, cap: 2.5 },
};

/** DIN 743-2, 4.2.4: a rectangular groove, from tests on 30 mm bar, carried to this size by K3. It is in mm and MPa. */
export function notchByDin(loading: Loading, notch: Notch): number {
  const { spread, beta, cap } = DIN_743[loading];
  const structural = 10 ** -(0.514 + (0.00152 * notch.yield) / MPA) * MM;
  const slenderness = notch.width / notch.depth;
  const narrow = slenderness < 1.4 ? 1.08 * slenderness ** -0.2 : 1;
  const tested = narrow * beta(Math.sqrt(notch.depth / (notch.radius + spread * structural)));
  const K3 = (millimetres: number) =>
    1 -
    (0.2 * Math.log10(tested) * Math.log10(Math.min(150, Math.max(7.5, millimetres)) / 7.5)) / Math.log10(20);
  return Math.min(cap, (tested * K3(30)) / K3(notch.diameter / MM));
}

/** Shigley's Table 7-1 for a ring groove, eased by Neuber's constant (6-33, 6-35), in kpsi and inches. */
export function notchByShigley(loading: Loading, { width, depth, ultimate }: Notch): number {
  const u = ultimate / 1000;
  const [Kt, neuber] =
    loading === 'torsion'
      ? [3, 0.19 - 2.51e-3 * u + 1.35e-5 * u ** 2 - 2.67e-8 * u ** 3]
      : [5, 0.246 - 3.08e-3 * u + 1.51e-5 * u ** 2 - 2.67e-8 * u ** 3];
  return 1 + (Kt - 1) / (1 + neuber / Math.sqrt(Math.max(width, depth) / 10));
}

const GREATER = inferredBy(
  'Notch factors',
  'estimates, not tests of this groove; the greater of DIN 743-2’s and Shigley’s is used, the latter at a radius of a tenth of the groove’s width or depth; error unknown',
);
const SYMBOLS = { axial: 'Kp', bending: 'Kb', torsion: 'Ks' };

export function notchFactor(loading: Loading, notch: Notch): Step {
  const symbol = SYMBOLS[loading];
  const din = step(`${symbol}1`, `notch factor, ${loading}, by DIN 743-2`, 'number')(
    'β({d}, {W}, {r}, {Y0})',
    [
      term('d', 'groove depth', length(notch.depth)),
      term('W', 'groove width', length(notch.width)),
      term('r', 'least bottom radius', length(notch.radius)),
      term('Y0', 'yield strength when cold', figure(notch.yield, 'stress')),
    ],
    notchByDin(loading, notch),
  );
  const shigley = term(
    `${symbol}2`,
    `notch factor, ${loading}, by Shigley`,
    figure(notchByShigley(loading, notch), 'number', 'value', [GREATER]),
  );
  return step(symbol, `notch factor, ${loading}`, 'number')(
    `max({${din.symbol}}, {${shigley.symbol}})`,
    [din, shigley],
    Math.max(din.value, shigley.value),
  );
}
