import type { Design } from '../design.ts';
import { figure, phrase, type Phrase } from '../figures.ts';
import { partIn } from '../parts.ts';
import { fitCheck, statusOf, type Check } from './check.ts';
import type { Seat } from './seat.ts';

const HOTTEST = figure(450, 'temperature', 'max');

export const isHot = ({ temp }: Design) => temp !== undefined && temp > HOTTEST.value;

function reasonForCres(design: Design): Phrase | undefined {
  if (design.service === 'food') return ['Food machinery'];
  if (design.service === 'fuel') return ['A fuel or lubrication system'];
  return isHot(design) ? phrase`Service over ${HOTTEST}` : undefined;
}

export function checkEnvironment({ standard, design, part, size }: Seat): Check {
  const { clause } = standard.environment;
  const demand = design.temp === undefined ? undefined : figure(design.temp, 'temperature');
  const reason = reasonForCres(design);
  if (!reason) {
    return fitCheck('environment', demand ? 'pass' : 'idle', {
      clause,
      demand,
      requirement: ['any finish'],
      note: phrase`Food machinery, fuel or lubrication systems and service over ${HOTTEST} need a stainless (CRES) ring.`,
    });
  }
  const cres = partIn(size, 'cres');
  const which = cres ? `: ${cres.number}.` : ', and this size has none.';
  return fitCheck('environment', statusOf(part === cres), {
    clause,
    demand,
    requirement: ['CRES only'],
    note: phrase`${reason} needs a stainless (CRES) ring${which}`,
  });
}
