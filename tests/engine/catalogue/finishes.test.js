import { expect, test } from 'vitest';
import { FINISHES } from '../../../src/engine/catalogue/finishes.ts';

test('only the two cadmium-plated finishes are barred from titanium', () => {
  expect(Object.keys(FINISHES).filter((id) => FINISHES[id].cadmium)).toEqual(['cadmium', 'becu-cadmium']);
});
