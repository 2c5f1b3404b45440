import { expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { svgFile } from '../../src/drawing/svg-file.ts';
import { ringOf } from '../support/engine.js';

const draw = (ring, options) =>
  grooveDrawing(ring, { units: 'in', detail: 'beside', trueLengths: true, ...options });

test('a title stays text in SVG', () => {
  const svg = svgFile(draw(ringOf('MS3217-3098', 1), { title: '</text><script>&\0' }));
  expect(svg).toContain('&#60;/text&#62;&#60;script&#62;&#38; </text>');
  expect(svg).not.toContain('<script');
});
