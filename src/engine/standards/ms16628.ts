import { figure, inferredBy } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { militarySheet } from './military-sheet.ts';
import { acrossTaperedBody } from './outside-size.ts';
import type { Standard } from './standard.ts';

export const ms16628: Standard = {
  ...militarySheet('MS16628'),
  name: 'bowed',
  kind: 'bowed',
  side: SIDES.shaft,
  shape: 'lugged',
  mounting: 'end',
  outsideSize: acrossTaperedBody,
  location: { kind: 'take-up', reserve: 0.005, clause: 'MS16628 usage (e), rebuilt from its symbol list' },

  ratings: byFormula({
    shearStrength: (size, alloy) =>
      figure(alloy === 'becu' ? 110_000 : size.diameter <= 0.672 ? 120_000 : 150_000, 'stress'),
    ringThrust: { multiplier: 1, divisor: 1, safetyFactor: 4, clause: 'MS16628 usage (b)' },
    grooveThrust: { multiplier: 1, divisor: 1, safetyFactor: 2, diameter: 'S', clause: 'MS16628 usage (c)' },
    edgeMargin: { depths: 3, clause: 'MS16628 usage (d)' },
    vibration: {
      ring: 1.1,
      groove: 1.65,
      clause: 'MS16628 usage (f), rebuilt from its symbol list',
      ...inferredBy('Vibration rating', 'the formula is rebuilt from damaged text; error unknown'),
    },
    impact: { clause: 'MS16628 usage (g)' },
    corner: { effect: 'derates', clause: 'MS16628 usage (h) and Table VI' },
    speed: { clause: 'MS16628 Table V' },
  }),
};
