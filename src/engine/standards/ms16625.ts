import { figure } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { toleranced } from '../catalogue/sizes.ts';
import { asInSisterSheets, fromMakersFigures, militarySheet } from './military-sheet.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

const borrowed = (subject: string) => asInSisterSheets('MS16625', subject);
const SHEAR = borrowed('Ring shear strength');
const clause = 'MS16625 revision D, page 10';

export const ms16625: Standard = {
  ...militarySheet('MS16625'),
  ...fromMakersFigures('MS16625'),
  basis:
    'The thrust formulas are those of MS16625. Its other ratings and its part numbers rest on its sister sheets.',
  name: 'internal',
  kind: 'plain',
  side: SIDES.bore,
  shape: 'lugged',
  mounting: 'end',
  outsideSize: (size) => toleranced(size, 'free_dia'),
  location: FLAT_RING_LOCATION,

  ratings: byFormula({
    shearStrength: ({ diameter }) =>
      figure(diameter <= 0.312 ? 100_000 : diameter <= 0.75 ? 120_000 : 150_000, 'stress', 'value', [SHEAR]),
    ringThrust: { multiplier: 1, divisor: 1, safetyFactor: 4, clause },
    grooveThrust: { multiplier: 1, divisor: 1, safetyFactor: 2, diameter: 'S', clause },
    edgeMargin: { depths: 3, clause },
    rotation: { section: 'E', neutralShare: -0.75, ...borrowed('Rating for a turning part') },
    impact: borrowed('Impact rating'),
    corner: { effect: 'derates', ...borrowed('Rating at a corner') },
    speed: { exempt: 'Spin presses the ring into its groove.', clause: SHEAR.clause },
  }),
};
