// The strength of the shaft or housing, written out a second time.
import { MATERIALS, MM, MPA, readCsv, within } from './tables.js';

const HEAT = readCsv('data/temperatures.csv');
const [WEAKEST_GREY_IRON] = MATERIALS.filter(({ yield_psi: Y }) => !Y).toSorted(
  (a, b) => a.ultimate_psi - b.ultimate_psi,
);

/** The `share` of its yield that a class of material keeps, and whether it is past its last listed temperature. */
export function heated(materialClass, temp, estimates) {
  const line = HEAT.find((row) => row.class === materialClass);
  const full = line.full_to_f;
  const last = line.estimate === 'yes' && !estimates ? null : line.reduced_to_f;
  const along = Math.min(1, (temp - full) / (last - full));
  return {
    share: temp <= full || !last ? 1 : 0.9 + (line.reduced_share - 0.9) * along,
    tooHot: temp > (last ?? full),
  };
}

/**
 * Y is the yield at size and temperature: NaN for grey iron, and for a bar above the listed sizes.
 * `brittleY` stands in for it in the estimate for a brittle housing, and `bestY` is the most that it can be.
 */
export function strength({ shaft, material: id, yield: typed, temp = 70, brittle, longTerm, estimates }) {
  const assumed = brittle && estimates && !shaft ? WEAKEST_GREY_IRON.id : 'reference';
  const material = MATERIALS.find((entry) => entry.id === (id ?? assumed));
  const facts = { brittle: brittle || material.brittle === 'yes', titanium: material.class === 'titanium' };
  if (typed)
    return { ...facts, Y: typed, bestY: typed, brittleY: typed, creeps: typed < 100 * MPA && !longTerm };
  const band = material.bands
    ?.split(';')
    .map((text) => text.split(/[:/]/).map(Number))
    .find(([upTo]) => within(shaft * MM, upTo));
  const tooLarge = shaft && material.max_size_mm && !within(shaft * MM, material.max_size_mm);
  const cold = tooLarge ? NaN : band ? band[1] * MPA : (material.yield_psi ?? NaN);
  const { share, tooHot } = heated(material.class, temp, estimates);
  // With or without estimates, a housing that is only said to be brittle has grey iron's heat limit.
  const ironTooHot = brittle && !id && !shaft && heated(WEAKEST_GREY_IRON.class, temp).tooHot;
  const U = band ? band[2] * MPA : material.ultimate_psi;
  const steel = ['carbon-steel', 'alloy-steel'].includes(material.class);
  const brittleY = (material.yield_psi ?? U) * share;
  const bestY = (tooLarge ? material.yield_psi : cold) * share;
  return {
    ...facts,
    bestY,
    U,
    steel,
    coldYield: cold,
    Y: cold * share,
    brittleY,
    tooHot: tooHot || ironTooHot,
  };
}
