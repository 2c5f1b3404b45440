import { figure, limitsAround } from '../../figures/figures.ts';
import { cell, ringTable } from '../sizes.ts';
import type { Standard } from './standard.ts';

export const ms3216: Standard = {
  ...ringTable('MS3216'),
  name: 'prong-lock',
  shape: 'prong',
  mounting: 'side',
  outsideSize(size) {
    const tolerance = cell(size, 'overall_height_tol');
    return limitsAround(cell(size, 'overall_height'), tolerance, tolerance);
  },

  shearStrength: (_size, alloy) => figure(alloy === 'steel' ? 130_000 : 110_000, 'stress'),
  ringThrust: { multiplier: 1, divisor: 1.75, safetyFactor: 3, clause: 'MS3216 9(b)' },
  grooveThrust: { multiplier: 1, divisor: 2, safetyFactor: 3, diameter: 'S', clause: 'MS3216 9(c)' },
  edgeMargin: { depths: 2, clause: 'MS3216 9(d)' },
  rotation: { kind: 'locked', clause: 'MS3216 9(e)' },
  corner: { effect: 'unlisted', clause: 'MS3216 9(b)' },
  location: { kind: 'window', clause: 'MS3216 Table I' },
  environment: { clause: 'MS3216 Table III, note 1' },
};
