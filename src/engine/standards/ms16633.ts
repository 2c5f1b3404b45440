import { figure, inferredBy } from '../figures/figures.ts';
import { byFormula } from '../ratings/by-formula.ts';
import { SIDES } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { militarySheet } from './military-sheet.ts';
import { roughly } from './outside-size.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

const THICKER_COPPER = inferredBy(
  'Ring shear strength',
  'the standard gives 95,000 psi for .010 in rings only, and it is kept for thicker ones; error unknown',
);

export const ms16633: Standard = {
  ...militarySheet('MS16633'),
  name: 'E-ring',
  kind: 'e',
  side: SIDES.shaft,
  shape: 'e',
  mounting: 'side',
  outsideSize: (size) => roughly(cell(size, 'outside_dia')),
  location: FLAT_RING_LOCATION,

  ratings: byFormula({
    shearStrength(size, alloy) {
      const thickness = cell(size, 'thickness').value;
      if (alloy === 'becu')
        return figure(95_000, 'stress', 'value', thickness > 0.01 ? [THICKER_COPPER] : []);
      return figure(thickness <= 0.015 ? 100_000 : thickness <= 0.025 ? 120_000 : 150_000, 'stress');
    },
    ringThrust: { multiplier: 1, divisor: 3, safetyFactor: 3, clause: 'MS16633 note 3(b)' },
    grooveThrust: { multiplier: 1, divisor: 3, safetyFactor: 2, diameter: 'G', clause: 'MS16633 note 3(c)' },
    edgeMargin: { depths: 2, clause: 'MS16633 note 3(d)' },
    // The note calls E1 the largest section, but Table I's E1 is the thin web, and that is what bends.
    rotation: { section: 'E1', neutralShare: 1.5, clause: 'MS16633 note 3(e)' },
    impact: { clause: 'MS16633 note 3(f)' },
    corner: { effect: 'none', clause: 'MS16633 note 3(g)' },
    speed: { clause: 'MS16633 Table V' },
  }),
};
