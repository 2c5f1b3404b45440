import { expect, test } from 'vitest';
import { readName } from '../../../src/engine/names/read-name.ts';
import { ringNamed } from '../../../src/engine/names/reading.ts';

const brief = ({ standard, sizes }) => `${standard.id} ${sizes[0].listed}`;
const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split('=>').map((side) => side.trim()));

test.each(
  table(`
  P/N MS16633-1025 => MS16633 0.25
  RING, RETAINING 96906 MS16633-1025 => MS16633 0.25
  MS16624-4050 (5100-50) => MS16624 0.5
  MS16633 1/4 => MS16633 0.25
  Truarc 5133-25 => MS16633 0.25
  Truarc 5100 1/2 => MS16624 0.5
  3101-75 => MS16628 0.75
  5100-100 => MS16624 1
  SH-106 => MS16624 1.062
  E-50ST PA => MS16633 0.5
  N5000-200 => MS16625 2
  5/16" e-clips => MS16633 0.312
  E-clip 6.35mm => MS16633 0.25
  heavy duty snap ring 1/2 => MS3217 0.5
  bowed snap ring 3/4 => MS16628 0.75
  prong-lock ring 1/4 => MS3216 0.25
  1¼″ external snap ring => MS16624 1.25
  Snap ring, 1 1/2 in bore => MS16625 1.5
  RING,RETAINING,EXT,0.375 => MS16624 0.375
  Side-Mount External Retaining Ring for 1/4" OD, Black-Phosphate 1060-1090 Spring Steel => MS16633 0.25
  97431A300 1/4" => MS16633 0.25
  External retaining ring - 8mm => DIN471 8
  Circlip for 75mm shaft => DIN471 75
  4 x 10mm external circlips => DIN471 10
  Ext. retaining ring, 25mm shaft, 10-pack => DIN471 25
  circlip 10 mm shaft, 500 N => DIN471 10
  Retaining ring, shaft dia 15 mm, groove dia 14.3 mm, thickness 1 mm => DIN471 15
  Wellensicherungsring 12mm => DIN471 12
  Seeger A25 => DIN471 25
  CIRCLIP INTERNAL 40 => DIN472 40
  Sicherungsring für Bohrungen 47x1,75 => DIN472 47
  Internal circlip for 608 bearing 22mm => DIN472 22
  DIN 471 – 40 × 1.75 => DIN471 40
  Sicherungsring DIN 471 8 × 0,8 => DIN471 8
  DIN 471:2011-04 - 25 x 1,2 => DIN471 25
  DIN 471 A2 10x1 => DIN471 10
  DIN472-013 => DIN472 13
  DHO-115 => DIN472 115
  J115 => DIN472 115
  D1300-1150 => DIN472 115
  DIN 6799 RS 4 => DIN6799 4
  DIN6799 2,3 => DIN6799 2.3
  E-clip, 4mm groove => DIN6799 4
  E-clip 4 x 0.7 => DIN6799 4`),
)('%s is %s', (text, expected) => {
  expect(brief(ringNamed(readName(text)))).toBe(expected);
});

test.each(
  table(`
  3/8" retaining ring => MS16624 0.375, MS16625 0.375, MS16633 0.375
  10mm circlip => DIN471 10, DIN472 10
  47 mm circlip => DIN472 47
  E-clip Ø4 => DIN6799 4, DIN6799 2.3, DIN6799 3.2
  8 mm e-clip (DIN 6799) => DIN6799 8, DIN6799 6, DIN6799 5, DIN6799 7
  E-clip 40mm => DIN6799 30
  E-6 => MS16633 0.062, DIN6799 6
  External circlip 10mm ID => DIN471 10
  external circlip 10mm and 12mm => DIN471 10, DIN471 12
  MS16624-3050 or 5100-62 => MS16624 0.5, MS16624 0.625
  5133-37 E-clip 1/4 => MS16633 0.375, MS16633 0.25
  DIN 6799 - 4 for 10 mm shaft => DIN6799 4
  DIN 471 internal 20 =>`),
)('%s is a question', (text, expected) => {
  const { kind, parts } = readName(text);
  expect([kind, parts.map(brief).join(', ')]).toEqual(['question', expected]);
});

test.each([
  ['e-clip', 'MS16633 DIN6799'],
  ['2 external circlips', 'MS16624 DIN471'],
  ['snap ring', 'MS16624 DIN471 MS16625 DIN472'],
])('%s asks for a size', (text, expected) => {
  const { kind, families, message } = readName(text);
  expect([kind, families.map(({ id }) => id).join(' ')]).toEqual(['family', expected]);
  expect(message).toMatch(/diameter/);
});

test.each([
  ['DIN 471 - 40 x 2.5', 'not-covered', /1\.75 mm thick/],
  ['DIN 471 20 heavy', 'not-covered', /not in these tables/],
  ['heavy duty circlip 20mm', 'not-covered', /not in these tables/],
  ['DIN 471 - 23', 'not-covered', /nearest are 22 and 24/],
  ['5101-175', 'not-covered', /bowed ring.*above the sizes in these tables/],
  ['MS16624-3300', 'not-covered', /above the sizes/],
  ['SHI-125', 'not-covered', /inverted/],
  ['Bowed E-ring 1/4', 'not-covered', /not in these tables/],
  ['External spiral retaining ring for 25mm shafts', 'not-covered', /spiral/],
  ['E-ring JIS B2805 4', 'not-covered', /JIS/],
  ['97431A240', 'undecoded', /McMaster-Carr.*E-clip.*add the size/],
  ['5325-01-219-3328', 'undecoded', /National Stock Number.*MS number/],
  ...[
    'ISO 4762 M4x35',
    'DIN 125 M3',
    'Internal ring gear 80T',
    'O-ring 10x2',
    'key ring 25mm',
    'Circlip pliers',
  ].map((text) => [text, 'other', /is not a retaining ring\./]),
  ...['A4 paper', 'J1', 'JST SH 25', 'SHR-08V-S', 'DIN 9999'].map((text) => [
    text,
    'unreadable',
    /Ringseat knows/,
  ]),
])('%s is %s', (text, kind, message) => {
  expect(readName(text)).toMatchObject({ kind, message: expect.stringMatching(message) });
});

test('a name keeps the shaft, the alloy and the unread suffix that it gives', () => {
  expect(readName('Heavy duty retaining ring for 1" shaft').diameter).toBe(1);
  expect(readName('SH-50SS').finishWords).toBe('stainless');
  expect(readName('circlip for 10 mm stainless shaft')?.finishWords).toBeUndefined();
  expect(readName('5100-50-H').unread).toBe('H');
});

test.each(
  table(`
  metric external circlip 1 => not-covered DIN471 3
  prong-lock E-ring 1/4 => described MS3216 0.25
  DIN 6799 size 6 => active DIN6799 6
  DIN 6799 for 6 => active DIN6799 6
  E-clip 4 mm shaft => question DIN6799 2.3, DIN6799 3.2
  E-clip 12.7 mm groove => not-covered
  E-clip 13 mm groove => not-covered
  external circlip 20 mm shaft 28 mm => described DIN471 20
  circlip 47 mm bore 33 mm => described DIN472 47
  external circlip 20 mm OD => described DIN471 20
  internal circlip 20 mm OD => question DIN472 20
  internal circlip 20 mm ID => described DIN472 20
  circlip 5 mm => described DIN471 5
  circlip 5 mm OD => question DIN471 5
  E-clip 1/4 OD => question MS16633 0.25
  external circlip 20 mm and 23 mm => question DIN471 20
  DIN 472 - 47 for 52 mm bore => question DIN472 47
  DIN 471 - 23 => not-covered DIN471 22, DIN471 24
  MS16625-5100 => not-covered MS16625 1
  MS16625-100 => trade MS16625 1
  MS1662851001 => active MS16628 1
  SH-6 circlip => not-covered MS16624 0.125
  E-6ST => trade MS16633 0.062
  E-06 => trade MS16633 0.062
  D1400-20 => trade DIN471 20
  Seeger A20 x 1,2 => trade DIN471 20
  Seeger A20 x 1,75 => not-covered
  DSH-23 circlip => not-covered DIN471 22, DIN471 24
  MS16633-50 (5133-50) => trade MS16633 0.5`),
)('%s is read as %s', (text, expected) => {
  const { kind, parts } = readName(text);
  expect(`${kind} ${[...new Set(parts.map(brief))].join(', ')}`.trim()).toBe(expected);
});
