import type { Seat } from '../../design/seat.ts';
import { holeOf } from '../../catalogue/side.ts';
import { figure, length, type Figure } from '../../figures/figures.ts';
import { step, term, type Step, type Term } from '../../figures/terms.ts';

/** Nominal stresses on the section at the groove's bottom. */
export type Stresses = Record<'bending' | 'axial' | 'shear' | 'shearAmplitude', Step>;

/** Keeps the stress finite, and far past any yield, where the hole leaves no section. */
const NO_SECTION = 1e-12;

const moment = (symbol: string, meaning: string, value = 0) => term(symbol, meaning, figure(value, 'moment'));

/** Shigley's 3-26 and 3-37 on a round section, with Z = π(G⁴ − b⁴)/(32G) written out. */
export function stressesAt({ design, side, G }: Seat, force?: Figure): Stresses {
  const hole = holeOf(design);
  const b = hole ? term('b', side.words.back, length(hole)) : undefined;
  const sizes = b ? [G, b] : [G];
  const less = (power: number) => Math.max(NO_SECTION, G.value ** power - (b?.value ?? 0) ** power);
  const overModulus = (symbol: string, meaning: string, lead: number, load: Term) =>
    step(symbol, meaning, 'stress')(
      b
        ? `${lead} × {${load.symbol}} × {G} / (π × (({G})⁴ − ({b})⁴))`
        : `${lead} × {${load.symbol}} / (π × ({G})³)`,
      [load, ...sizes],
      (lead * load.value * G.value) / (Math.PI * less(4)),
    );
  const P = term('Pa', 'axial force', figure(force?.value ?? 0, 'force'));
  return {
    bending: overModulus('σb', 'bending stress', 32, moment('M', 'bending moment', design.moment)),
    axial: step('σp', 'axial stress', 'stress')(
      `4 × {Pa} / (π × ${b ? '(({G})² − ({b})²)' : '({G})²'})`,
      [P, ...sizes],
      (4 * P.value) / (Math.PI * less(2)),
    ),
    shear: overModulus('τ', 'steady shear stress', 16, moment('Mt', 'steady torque', design.torque)),
    shearAmplitude: overModulus(
      'τa',
      'shear stress amplitude',
      16,
      moment('Mta', 'torque amplitude', design.torqueAmplitude),
    ),
  };
}

/** The distortion-energy stress (Shigley 5-15). */
export const vonMises = (normal: number, shear: number) => Math.sqrt(normal ** 2 + 3 * shear ** 2);
