import { heatCurveOf, hottestListed, shareWhenHot } from '../design/materials.ts';
import type { Seat } from '../design/seat.ts';
import type { Effect } from '../checks/effects.ts';
import { HOTTEST } from '../checks/environment.ts';
import { ratesRingMaterial } from '../checks/load-ratings.ts';
import { estimatedBy, figure, phrase, type Figure } from '../figures/figures.ts';
import { term } from '../figures/terms.ts';

/** A stainless ring that its standard does not rate, as shares of the carbon steel ring's ratings. */

const HARDENED = {
  load: 0.9,
  speed: 0.9,
  ...estimatedBy(
    'Hardened stainless ring',
    'a hardened stainless ring is given 90 % of the spring steel ratings, as its modulus is at least 190 GPa against 210',
  ),
};
const SOFT = {
  load: 0.15,
  speed: 0.4,
  ...estimatedBy(
    'Soft stainless ring',
    'a soft stainless ring is given 15 % of the spring steel load and 40 % of its speed, as annealed 304 yields at about a seventh of spring steel',
  ),
};

export function stainlessEffects(seat: Seat): Partial<Record<'load' | 'speed', Effect>> {
  if (ratesRingMaterial(seat)) return {};
  const { temp = -Infinity } = seat.design;
  const isSoft = seat.part.finish === 'austenitic';
  const curve = heatCurveOf('stainless');
  const hottest: Figure = isSoft ? figure(hottestListed(curve), 'temperature', 'max') : HOTTEST;
  if (temp > hottest.value) {
    const unrated = phrase`No estimate covers this stainless ring above ${hottest}. Choose an inch ring in CRES, or prove it by test.`;
    return { load: { unrated }, speed: { unrated } };
  }
  const grade = isSoft ? SOFT : HARDENED;
  const heat = isSoft ? shareWhenHot(curve, temp) : 1;
  const share = (symbol: string, value: number) => ({
    share: term(symbol, 'share for a stainless ring', figure(value * heat, 'number', 'value', [grade])),
  });
  return { load: share('ks', grade.load), speed: share('ksn', grade.speed) };
}
