import { figure } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { asInSisterSheets, fromMakersFigures, militarySheet } from './military-sheet.ts';
import { acrossTaperedBody } from './outside-size.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

const clause = 'MS16624 usage notes';
const borrowed = (subject: string) => asInSisterSheets('MS16624', subject);

export const ms16624: Standard = {
  ...militarySheet('MS16624'),
  ...fromMakersFigures('MS16624'),
  name: 'plain',
  kind: 'plain',
  side: SIDES.shaft,
  shape: 'lugged',
  mounting: 'end',
  outsideSize: acrossTaperedBody,
  location: FLAT_RING_LOCATION,

  ratings: byFormula({
    shearStrength: (size, alloy) =>
      figure(alloy === 'becu' ? 110_000 : size.diameter <= 0.672 ? 120_000 : 150_000, 'stress'),
    ringThrust: { multiplier: 1, divisor: 1, safetyFactor: 4, clause },
    grooveThrust: { multiplier: 1, divisor: 1, safetyFactor: 2, diameter: 'S', clause },
    edgeMargin: { depths: 3, clause },
    rotation: { section: 'E', neutralShare: 0.75, clause },
    impact: borrowed('Impact rating'),
    corner: { effect: 'derates', ...borrowed('Rating at a corner') },
    speed: { clause: 'MS16624 table of speeds' },
  }),
};
