import { expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { partsOf } from '../../src/engine/catalogue/parts.ts';
import { listedDesign } from '../../src/engine/catalogue/seat.ts';
import { standards } from '../../src/engine/catalogue/standards/index.ts';
import { assessRing } from '../../src/engine/select/assess-ring.ts';

test.each(standards)('every size of $id is drawn', (standard) => {
  for (const size of standard.sizes) {
    const ring = assessRing(listedDesign(standard, size), partsOf(size)[0], size);
    for (const { bounds } of [ringDrawing(ring, 'mm'), grooveDrawing(ring, { units: 'mm', detail: 'below' })])
      expect(bounds.right - bounds.left).toBeGreaterThan(0);
  }
});
