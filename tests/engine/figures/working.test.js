import { describe, expect, test } from 'vitest';
import { workingOf } from '../../../src/engine/figures/working.ts';
import { printStep } from '../../../src/quantities/print-step.ts';
import { check, plain } from '../../support/engine.js';
import { bowed, eRing, EVERY_LOAD, heavy, prong } from '../../support/rings.js';

describe('the working', () => {
  const working = (ring, id) => {
    const { steps, givens } = workingOf(check(ring, id));
    return [
      ...steps.map((step) => {
        const { formula, substituted, result } = printStep(step, 'in');
        return plain(`${step.meaning}: ${step.symbol} = ${formula} = ${substituted} = ${result}`);
      }),
      givens.map(({ symbol, meaning }) => `${symbol} ${meaning}`).join('; '),
      check(ring, id).clause,
    ];
  };

  test('of a derated ring', () => {
    expect(working(heavy({ radius: 0.04, play: 0.01 }), 'ring-thrust')).toEqual([
      'ring thrust rating: Pr = 1.3 × π × S × T × X / F = 1.3 × π × 1.000 in × .078 in × 150,000 psi / 4 = 11,945 lbf',
      'effective corner: c = c0 + p = .040 in + .010 in = .050 in',
      'ring thrust rating at this corner: Pr′ = min(Pr, Pc × c max / c) = min(11,945 lbf, 2,500 lbf × .083 in / .050 in) = 4,150 lbf',
      'S shaft diameter; T ring thickness; X ring shear strength; F factor of safety; Pc corner load, steel; c max largest chamfer; c0 corner radius; p radial play',
      'MS3217 usage (b); MS3217 usage (h) and Table V',
    ]);
  });

  test('of groove impact on an E-ring', () => {
    expect(working(eRing(), 'groove-impact')).toEqual([
      'groove depth: d = (S − G) / 2 = (.500 in − .396 in) / 2 = .052 in',
      'groove thrust rating: Pg = π × G × d × Y / (3 × F) = π × .396 in × .052 in × 45,000 psi / (3 × 2) = 485.18 lbf',
      'groove impact rating: Ig = Pg × d / 2 = 485.18 lbf × .052 in / 2 = 12.614 in·lbf',
      'G groove diameter; S shaft diameter; Y yield strength; F factor of safety',
      'MS16633 note 3(f)',
    ]);
  });

  test('of rotation', () => {
    expect(working(eRing({ friction: 0.2 }), 'rotation')).toEqual([
      'neutral diameter: N = D + 1.5 × E = .392 in + 1.5 × .204 in = .698 in',
      'thrust rating while the part turns: Pf = s × T × E1² / (18 × f × N) = 250,000 psi × .042 in × (.080 in)² / (18 × 0.2 × .698 in) = 26.743 lbf',
      's ring working stress; T ring thickness; E1 small section; f friction coefficient; D free diameter; E large section',
      'MS16633 note 3(e)',
    ]);
  });

  test('of harmonic vibration', () => {
    expect(
      working(bowed({ weight: 2, amplitude: 0.01, frequency: 200 }), 'ring-vibration').slice(0, 4),
    ).toEqual([
      'ring vibration rating: Vr = 1.1 × X × T × S = 1.1 × 150,000 psi × .042 in × .750 in = 5,197.5 lbf†',
      'peak acceleration: a = A × (2π × fv)² = .010 in × (2π × 200 Hz)² = 40.901 g',
      'inertia force: Fi = m × a = 2 lb × 40.901 g = 81.802 lbf',
      'X ring shear strength; T ring thickness; S shaft diameter; m mass of the retained parts; A amplitude, zero to peak; fv frequency',
    ]);
  });

  test('of an interpolated speed', () => {
    expect(working(bowed(), 'speed')).toEqual([
      'speed limit for this size: n0 = n1 × (n2 / n1)^(ln(S0 / S1) / ln(S2 / S1)) = 40,000 rpm × (20,000 rpm / 40,000 rpm)^(ln(.750 in / .500 in) / ln(1.000 in / .500 in)) = 26,666 rpm†',
      'speed rating: n max = n0 / Fn = 26,666 rpm† / 1 = 26,666 rpm†',
      'S0 listed size; S1 next smaller size with a limit; n1 speed limit at S1; S2 next larger size with a limit; n2 speed limit at S2; Fn speed factor of safety',
      'MS16628 Table V',
    ]);
  });

  test.each([
    [heavy, 'ring-impact', 'ring impact rating: Ir = Pr × T / 2 = 11,945 lbf × .078 in / 2 = 465.89 in·lbf'],
    [heavy, 'speed', 'speed rating: n max = n0 / Fn = 30,000 rpm / 1 = 30,000 rpm'],
    [heavy, 'speed', 'n0 tabulated speed limit; Fn speed factor of safety'],
    [heavy, 'edge-margin', 'least edge margin: Z = 3 × d = 3 × .031 in = .093 in'],
    [
      heavy,
      'groove-location',
      'greatest location: L max = M max + T max + t = .502 in + .081 in† + .003 in = .586 in†',
    ],
    [heavy, 'groove-location', 'M max greatest stack width; T max thickest ring; t machining tolerance'],
    [
      heavy,
      'bore',
      'thinnest wall: w = (G min − b − FIM) / 2 = (.935 in† − .100 in − .002 in†) / 2 = .4165 in†',
    ],
    [heavy, 'bore', 'G min least groove diameter; b bore; FIM runout (FIM)'],
    [
      bowed,
      'groove-vibration',
      'groove vibration rating: Vg = 1.65 × Y × d × S = 1.65 × 45,000 psi × .023 in × .750 in = 1,280.8 lbf†',
    ],
    [
      prong,
      'ring-thrust',
      'ring thrust rating: Pr = π × S × T × X / (1.75 × F) = π × .250 in × .015 in × 130,000 psi / (1.75 × 3) = 291.71 lbf',
    ],
    [bowed, 'groove-vibration', 'inertia force: Fi = m × a = 1 lb × 1 g = 1 lbf'],
    [
      bowed,
      'groove-location',
      'least location: L min = M max + T max + Br = .502 in + .044 in + .005 in = .551 in',
    ],
    [
      bowed,
      'groove-location',
      'M max greatest stack width; T max thickest ring; Br bow kept in reserve; M min least stack width; T min thinnest ring; Bt take-up',
    ],
    [prong, 'groove-location', 'least location: L min = M max + X min = .502 in + .045 in = .547 in'],
    [prong, 'groove-location', 'greatest location: L max = M min + X max = .498 in + .060 in = .558 in'],
  ])('of %o %s', (family, id, line) => {
    expect(working(family({ ...EVERY_LOAD, widthMin: 0.498, widthMax: 0.502, bore: 0.1 }), id)).toContain(
      line,
    );
  });

  test.each([heavy, bowed, eRing, prong])('every check of %o names its clause', (family) => {
    for (const inputs of [
      {},
      { ...EVERY_LOAD, radius: 0.02, widthMin: 1, widthMax: 1, bore: 0.1, service: 'food' },
    ]) {
      const ring = family(inputs);
      for (const { clause } of ring.checks)
        expect(clause).toMatch(new RegExp(`^(${ring.seat.standard.id}|Geometry|Outside)`));
    }
  });
});
