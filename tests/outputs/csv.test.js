import { expect, test } from 'vitest';
import { writeCsv } from '../../src/outputs/csv.ts';

test('formula-like cells stay text; signed numbers stay numbers', () => {
  const cells = ['=1+1', '+A1', '-2+3', '@x', ' =1', '\tx', '-40', '+12.55', '-1,5', 'a=b', 'a-1'];
  expect(writeCsv([cells], ';')).toBe(
    `\ufeff"'=1+1";"'+A1";"'-2+3";"'@x";"' =1";"'\tx";-40;+12.55;-1,5;a=b;a-1\r\n`,
  );
  expect(writeCsv([['a,b', 'c']])).toBe('\ufeff"a,b",c\r\n');
});

const written = (cell, delimiter) => writeCsv([[cell]], delimiter).slice(1, -2);

test.each(['-.003', '+.003', '-5.', '-1.5e-3', '-,003'])('the number %s gains no apostrophe', (cell) => {
  expect(written(cell, ';')).toBe(cell);
});

test.each([
  ['x;=1+1;y', ',', `"x;'=1+1;y"`],
  ['x,=1+1,y', ';', `"x,'=1+1,y"`],
  ['x\t@A1', ',', `"x\t'@A1"`],
  ['x\n-2+3', ',', `"x\n'-2+3"`],
  ['x; =1;"+A1"', ',', `"x;' =1;'""+A1"""`],
  ['-.003+A1', ',', `"'-.003+A1"`],
])('%j holds no formula even if the spreadsheet splits at another mark than %s', (cell, delimiter, safe) => {
  expect(written(cell, delimiter)).toBe(safe);
});

test('prose with those marks is left as it is', () => {
  expect(written('cold; -65 °F', ',')).toBe('cold; -65 °F');
  expect(written('+.003,-.000', ',')).toBe(`"'+.003,-.000"`);
});
