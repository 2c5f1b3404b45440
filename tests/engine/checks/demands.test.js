import { describe, expect, test } from 'vitest';
import { check, expectAbout, words } from '../../support/engine.js';
import { bowed, heavy } from '../../support/rings.js';

describe('vibration', () => {
  test('the demand is weight times acceleration in g', () => {
    expect(check(bowed({ weight: 4, accel: 25 }), 'ring-vibration').demand.value).toBe(100);
    // 2 / 386.09 × .01 × (2π × 200)²
    expectAbout(
      check(bowed({ weight: 2, amplitude: 0.01, frequency: 200 }), 'groove-vibration').demand.value,
      81.801,
    );
  });

  test.each([{ weight: 1 }, { accel: 1 }, { weight: 1, amplitude: 1 }, { weight: 1, frequency: 1 }])(
    '%j is no demand',
    (inputs) => {
      const row = check(heavy(inputs), 'groove-vibration');
      expect(row.status).toBe('idle');
      expect(words(row.note)).not.toMatch(/information/);
    },
  );
});
