// The shaft's strength at the groove, written out a second time. It shares no code with the engine.
import { MM, MPA } from './tables.js';

const { PI, hypot, log10, max, min, sqrt } = Math;
const ROOT_3 = sqrt(3);

function notchFactors({ G, W, t, coldYield, U }) {
  const rho = 10 ** -(0.514 + (0.00152 * coldYield) / MPA);
  const x = sqrt((t * MM) / (2.9 * rho));
  const betas = [0.9 * (1.27 + 1.17 * x), 0.9 * (1.14 + 1.08 * x), 1.48 + 0.45 * sqrt((t * MM) / rho)];
  const u = U / 1000;
  const normal = 0.246 - 3.08e-3 * u + 1.51e-5 * u * u - 2.67e-8 * u ** 3;
  const shear = 0.19 - 2.51e-3 * u + 1.35e-5 * u * u - 2.67e-8 * u ** 3;
  const root = sqrt(max(W, t) / 10);
  const shigley = [1 + 4 / (1 + normal / root), 1 + 4 / (1 + normal / root), 1 + 2 / (1 + shear / root)];
  return betas.map((wide, index) => {
    const beta = W / t < 1.4 ? wide * 1.08 * (W / t) ** -0.2 : wide;
    const K3 = (z) => 1 - (0.2 * log10(beta) * log10(min(150, max(7.5, z)) / 7.5)) / log10(20);
    return max(shigley[index], min([4, 4, 2.5][index], (beta * K3(30)) / K3(G * MM)));
  });
}

/** The factors against yield and fatigue, for a sharp groove at 99 %; NaN where there is no rating. */
export function shaftFactors(
  { moment = 0, torque = 0, torqueAmplitude = 0, bore: B = 0, temp = 70 },
  groove,
) {
  const { G, P, Y, U, steel } = groove;
  const Z = (PI * max(0, G ** 4 - B ** 4)) / (32 * G) || 1e-30;
  const A = (PI * max(0, G ** 2 - B ** 2)) / 4 || 1e-30;
  const [bending, axial, steady, swing] = [moment / Z, P / A, torque / (2 * Z), torqueAmplitude / (2 * Z)];
  const againstYield = Y / hypot(bending + axial, ROOT_3 * (steady + swing));
  if (!(steel && U >= 50_000 && U <= 188_000 && G >= 0.11 && G <= 10 && B <= G / 2 && temp <= 480))
    return [againstYield, NaN];
  const [Kp, Kb, Ks] = notchFactors(groove);
  const size = G > 2 ? 0.91 * G ** -0.157 : min(1, (G / 0.3) ** -0.107);
  const Se = (min(1, 2 * (U / 1000) ** -0.217) * size * 0.814 * U) / 2;
  return [
    againstYield,
    1 / (hypot(Kb * bending, ROOT_3 * Ks * swing) / Se + hypot(Kp * axial, ROOT_3 * Ks * steady) / U),
  ];
}
