import { expect, test } from 'vitest';
import { fragmentIn } from '../../src/persistence/pasted-link.ts';

const LINK = '#/design?shaft=1in&thrust=2000lbf&v=1';

test.each([
  LINK,
  `https://rings.example/tools/${LINK}`,
  `See (https://rings.example/${LINK}). Thanks`,
  `<https://rings.example/${LINK}>`,
  `https://rings.example/${LINK}\nRegards`,
  'https://rings.example/#/design?shaft=1in&thr\r\nust=2000lbf&v=1\nPage 2',
])('the link is found in %j', (text) => {
  expect(fragmentIn(text)).toBe(LINK);
});

test('a damaged link is passed on as it is, for the screen to warn of', () => {
  expect(fragmentIn('#/design?shaft=1in&thrust=20')).toBe('#/design?shaft=1in&thrust=20');
  expect(fragmentIn(`${LINK}&rpm=5`)).toBe(`${LINK}&rpm=5`);
});

test.each(['', 'MS3217-1098', '#5133-50', 'https://rings.example/'])('%j holds no link', (text) => {
  expect(fragmentIn(text)).toBeUndefined();
});
