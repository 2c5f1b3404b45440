import type { Corner } from '../ratings/part-corner.ts';
import { washerGain } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { takesUpEndPlay } from '../standards/standard.ts';
import { length, MM, MPA, type Figure } from '../figures/figures.ts';

/** Young's modulus of spring steel. */
export const STEEL_MODULUS = 210_000 * MPA;

/**
 * How far a flat lugged ring dishes under an axial force P, by Seeger: P h² / K, with K = (π E T³ / 6) ln(1 + 2m / y).
 * m is the ring's mean radial width, y its inside diameter, and h the lever between the part and the groove's edge.
 */
export function dishingOf(seat: Seat, { c, band }: Corner, force?: Figure): Figure | undefined {
  const { design, standard, side, size, S, G, T } = seat;
  const isCornerUnknown = !c && band !== 'sharp';
  if (!force?.value || standard.shape !== 'lugged' || takesUpEndPlay(standard) || isCornerUnknown)
    return undefined;
  const isExternal = side.inward < 0;
  const width = (isExternal ? 0.75 : 0.7) * cell(size, 'large_section').value;
  const inside = isExternal ? G.value : G.value - 2 * width;
  const support = design.washer ? washerGain(seat, design.washer, 'kd', 3).value : 1;
  const stiffness =
    ((Math.PI * STEEL_MODULUS * T.value ** 3) / 6) * Math.log(1 + (2 * width) / inside) * support;
  const lever = Math.max((c?.value ?? 0) + 0.05 * MM, Math.min(0.6 * MM, 0.3 * MM + 0.002 * S.value));
  return length((force.value * lever ** 2) / stiffness, 'demand');
}
