import { expect, test } from 'vitest';
import { assessLink } from '../../../src/api.ts';
import { run } from '../../support/batch.js';

const rowOf = (name, notes, { shaft = '', thrust = '500 N', ...settings } = {}) =>
  run(`Item\tDescription\tThrust\tShaft material\tNotes\n1\t${name}\t${thrust}\t${shaft}\t${notes}`, settings)
    .rows[0];

test.each([
  ['Circlip DIN 471 25', 'on aluminium shaft', 'aluminium shaft'],
  ['Circlip DIN 472 22', 'in nylon housing', 'nylon housing'],
  ['Circlip DIN 472 22 for plastic housing', '', 'plastic housing'],
  ['Circlip DIN 471 20 on 6061-T6 shaft', '', '6061-T6 shaft'],
  ['Circlip DIN 471 20', 'im Alugehäuse', 'Alugehäuse'],
  ['MS16624-3050', 'on stainless steel shaft', 'stainless steel shaft'],
  ['5100-50', 'stainless', 'stainless'],
])('%j with the note %j is no pass on steel', (name, notes, said) => {
  const { status, message, link, diameter } = rowOf(name, notes);
  expect([status, assessLink(link).ring.verdict, Boolean(diameter)]).toEqual(['question', 'unrated', true]);
  expect(message).toContain(`“${said}”`);
});

test.each([
  ['on aluminium shaft', { shaft: '6061-T6' }, 'pass'],
  ['on aluminium shaft', { material: '6061-t6' }, 'pass'],
  ['on aluminium shaft', { material: 'c45-n' }, 'question'],
  ['on aluminium shaft', { thrust: '' }, 'no load'],
  ['on aluminium shaft', { thrust: '50 kN' }, 'fail'],
  ['stainless', { shaft: 'C45' }, 'question'],
  ['on the steel shaft; absolute value', {}, 'pass'],
])('the note %j with %j gives %s', (notes, inputs, status) => {
  expect(rowOf('DIN 471 - 25', notes, inputs).status).toBe(status);
});

test('a stainless ring that is named as one needs no question', () => {
  expect(rowOf('5100-50 stainless', 'stainless').status).toBe('pass');
});
