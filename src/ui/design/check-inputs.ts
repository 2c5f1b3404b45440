import type { CheckId } from '../../engine/checks/check.ts';
import type { DesignKey } from '../../engine/design/inputs.ts';

/** The input that wakes an idle check, and what a user would call the subject. */
export const CHECK_INPUTS: Partial<Record<CheckId, [key: DesignKey, subject: string]>> = {
  'ring-thrust': ['thrust', 'thrust'],
  'groove-thrust': ['thrust', 'thrust'],
  'net-section': ['thrust', 'thrust'],
  speed: ['rpm', 'speed'],
  rotation: ['friction', 'turning'],
  'ring-impact': ['impact', 'impact'],
  'groove-impact': ['impact', 'impact'],
  'ring-vibration': ['weight', 'vibration'],
  'groove-vibration': ['weight', 'vibration'],
  'shaft-yield': ['torque', 'torque'],
  'shaft-fatigue': ['moment', 'bending'],
  'edge-margin': ['edge', 'edge margin'],
  corner: ['radius', 'corner'],
  clearance: ['room', 'room'],
  environment: ['temp', 'heat'],
  'groove-location': ['against', 'stack'],
};
