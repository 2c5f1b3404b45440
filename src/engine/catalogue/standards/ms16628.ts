import { figure } from '../../figures/figures.ts';
import { ringTable } from '../sizes.ts';
import { acrossTaperedBody } from './outside-size.ts';
import type { Standard } from './standard.ts';

export const ms16628: Standard = {
  ...ringTable('MS16628'),
  name: 'bowed',
  shape: 'lugged',
  mounting: 'end',
  outsideSize: acrossTaperedBody,

  shearStrength: (size, alloy) =>
    figure(alloy === 'becu' ? 110_000 : size.shaft <= 0.672 ? 120_000 : 150_000, 'stress'),
  ringThrust: { multiplier: 1, divisor: 1, safetyFactor: 4, clause: 'MS16628 usage (b)' },
  grooveThrust: { multiplier: 1, divisor: 1, safetyFactor: 2, diameter: 'S', clause: 'MS16628 usage (c)' },
  edgeMargin: { depths: 3, clause: 'MS16628 usage (d)' },
  location: { kind: 'take-up', reserve: 0.005, clause: 'MS16628 usage (e), rebuilt from its symbol list' },
  vibration: { ring: 1.1, groove: 1.65, clause: 'MS16628 usage (f), rebuilt from its symbol list' },
  impact: { clause: 'MS16628 usage (g)' },
  corner: { effect: 'derates', clause: 'MS16628 usage (h) and Table VI' },
  speed: { designerFactor: false, clause: 'MS16628 Table V' },
  environment: { clause: 'MS16628 Table III, note 1' },
};
