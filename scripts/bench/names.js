/** Repeated, each gives one of the reader's patterns many starts that lead nowhere. */
const PIECES = [
  '1',
  '1 ',
  '1-',
  '1.',
  '1/',
  ' ',
  '-',
  'A',
  'E ',
  'x',
  'ring ',
  'circlip 10 mm ',
  'DIN 471 ',
  'MS16633-',
  '5100-50 ',
  'for ',
  'shaft ',
  'Ø',
  '½',
  'www.',
  'stainless ',
  'with pin ',
];

/** The slowest of the texts, in milliseconds, for each length. */
export async function nameTimes(lengths) {
  const { findPart } = await import('../../lib/api.js');
  const time = (text) => {
    const start = performance.now();
    findPart(text);
    return performance.now() - start;
  };
  PIECES.forEach((piece) => time(piece.repeat(100)));
  return lengths.map((length) =>
    Math.max(...PIECES.map((piece) => time(`snap ring ${piece.repeat(length / piece.length)}`))),
  );
}
