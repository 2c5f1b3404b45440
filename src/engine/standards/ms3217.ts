import { figure } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { militarySheet } from './military-sheet.ts';
import { acrossTaperedBody } from './outside-size.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

export const ms3217: Standard = {
  ...militarySheet('MS3217'),
  name: 'heavy duty',
  kind: 'heavy',
  side: SIDES.shaft,
  shape: 'lugged',
  mounting: 'end',
  outsideSize: acrossTaperedBody,
  location: FLAT_RING_LOCATION,
  needsSpeedFactor: true,

  ratings: byFormula({
    shearStrength: (_size, alloy) => figure(alloy === 'steel' ? 150_000 : 110_000, 'stress'),
    ringThrust: { multiplier: 1.3, divisor: 1, safetyFactor: 4, clause: 'MS3217 usage (b)' },
    grooveThrust: { multiplier: 2, divisor: 1, safetyFactor: 2, diameter: 'S', clause: 'MS3217 usage (c)' },
    edgeMargin: { depths: 3, clause: 'MS3217 usage (d)' },
    leastShaft: { clause: 'MS3217 usage (e)' },
    rotation: { section: 'E', neutralShare: 0.75, clause: 'MS3217 usage (f)' },
    impact: { clause: 'MS3217 usage (g)' },
    corner: { effect: 'derates', clause: 'MS3217 usage (h) and Table V' },
    speed: { clause: 'MS3217 Table IV' },
  }),
};
