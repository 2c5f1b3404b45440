import { figure, inferredBy } from '../../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../side.ts';
import { toleranced } from '../sizes.ts';
import { asInSisterSheets, fromMakersFigures, militarySheet } from './military-sheet.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

const borrowed = (subject: string) => asInSisterSheets('MS16625', subject);
const SHEAR = borrowed('Ring shear strength');
const THRUST = {
  multiplier: 1.2,
  divisor: 1,
  clause: SHEAR.clause,
  ...inferredBy(
    'Thrust rating',
    'this standard’s formula was not seen; its sister sheets’ is used, raised 20 % to match American Ring’s ratings of five bowed and beveled internal rings',
  ),
};

export const ms16625: Standard = {
  ...militarySheet('MS16625'),
  ...fromMakersFigures('MS16625'),
  basis:
    'Ratings and part numbers rest on its sister sheets, and are not checked against the text of MS16625.',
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
    ringThrust: { ...THRUST, safetyFactor: 4 },
    grooveThrust: { ...THRUST, safetyFactor: 2, diameter: 'S' },
    edgeMargin: { depths: 3, clause: THRUST.clause },
    rotation: { section: 'E', neutralShare: -0.75, ...borrowed('Rating for a turning part') },
    impact: borrowed('Impact rating'),
    corner: { effect: 'derates', ...borrowed('Rating at a corner') },
    speed: { exempt: 'Spin presses the ring into its groove.', clause: THRUST.clause },
  }),
};
