import type { Design } from '../design/design.ts';
import { fitCheck, OUTSIDE_STANDARDS, type Check } from './check.ts';

/** A design that came from a name or a list with something unread must not pass on a guess. */
export function checkOpenQuestion({ doubt }: Design): Check[] {
  if (!doubt) return [];
  const note = [`${doubt} Correcting the inputs, and marking the question as settled, would make it rated.`];
  return [
    fitCheck('open-question', 'unrated', { clause: OUTSIDE_STANDARDS, requirement: ['settled'], note }),
  ];
}
