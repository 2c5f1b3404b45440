import type { GrooveStatus } from '../../outputs/result-types.ts';
import type { Tone } from '../primitives/Icon.tsx';

export const STANDINGS: Record<GrooveStatus, { tone: Tone; word: string }> = {
  fail: { tone: 'fail', word: 'Fail' },
  'no ring': { tone: 'fail', word: 'No ring' },
  error: { tone: 'caution', word: 'Input error' },
  incomplete: { tone: 'idle', word: 'Incomplete' },
  unrated: { tone: 'unrated', word: 'Unrated' },
  'no load': { tone: 'idle', word: 'No load' },
  pass: { tone: 'pass', word: 'Pass' },
};
