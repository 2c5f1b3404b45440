import { limitsAround } from '../figures/figures.ts';
import { cell, type Size } from './sizes.ts';

export const grooveDiameter = (size: Size) =>
  limitsAround(cell(size, 'groove_dia'), cell(size, 'groove_dia_plus'), cell(size, 'groove_dia_minus'));

export const grooveWidth = (size: Size) =>
  limitsAround(cell(size, 'groove_width'), cell(size, 'groove_width_plus'));
