import { figure, limitsAround } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { militarySheet } from './military-sheet.ts';
import type { Standard } from './standard.ts';

export const ms3216: Standard = {
  ...militarySheet('MS3216'),
  name: 'prong-lock',
  kind: 'prong',
  side: SIDES.shaft,
  shape: 'prong',
  mounting: 'side',
  outsideSize(size) {
    const tolerance = cell(size, 'overall_height_tol');
    return limitsAround(cell(size, 'overall_height'), tolerance, tolerance);
  },
  location: { kind: 'window', clause: 'MS3216 Table I' },

  ratings: byFormula({
    shearStrength: (_size, alloy) => figure(alloy === 'steel' ? 130_000 : 110_000, 'stress'),
    ringThrust: { multiplier: 1, divisor: 1.75, safetyFactor: 3, clause: 'MS3216 9(b)' },
    grooveThrust: { multiplier: 1, divisor: 2, safetyFactor: 3, diameter: 'S', clause: 'MS3216 9(c)' },
    edgeMargin: { depths: 2, clause: 'MS3216 9(d)' },
    rotation: { exempt: 'The prongs lock the ring in its groove.', clause: 'MS3216 9(e)' },
    corner: { effect: 'unlisted', clause: 'MS3216 9(b)' },
  }),
};
