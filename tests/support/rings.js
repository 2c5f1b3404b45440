import { roundNoise } from '../../src/engine/figures/figures.ts';
import { ringOf } from './engine.js';

export const HEAVY = ['MS3217-3098', 1];
export const BOWED = ['MS16628-3075', 0.75];
export const PRONG = ['MS3216-3025', 0.25];

export const heavy = (inputs) => ringOf(...HEAVY, inputs);
export const bowed = (inputs) => ringOf(...BOWED, inputs);
export const prong = (inputs) => ringOf(...PRONG, inputs);
export const eRing = (inputs) => ringOf('MS16633-3050', 0.5, inputs);

export const EVERY_LOAD = { thrust: 1, friction: 0.1, impact: 0.1, weight: 1, accel: 1, rpm: 100 };

/** Just past a limit. */
export const HAIR = 1e-6;

/** Millimetres as the engine's inches, and back. */
export const mm = (millimetres) => roundNoise(millimetres / 25.4);
export const inMm = ({ value }) => Number((value * 25.4).toFixed(4));

export const circlip = (inputs) => ringOf('DIN471-20', mm(20), inputs);
export const boreClip = (inputs) => ringOf('DIN472-47', mm(47), inputs);

/** Newtons, joules and megapascals as the engine's lbf, in·lbf and psi. */
export const newtons = (value) => value / 4.4482216152605;
export const joules = (value) => newtons(value) / 0.0254;
export const megapascals = (value) => value * 145.03773773;

/** A ring in version 3, as a function of further inputs. */
export const newest = (number, diameter, inputs) => (more) =>
  ringOf(number, diameter, { version: 3, ...inputs, ...more });
