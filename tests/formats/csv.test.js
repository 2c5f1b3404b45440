import { expect, test } from 'vitest';
import { writeCsv } from '../../src/formats/csv.ts';

test('formula-like cells stay text; signed numbers stay numbers', () => {
  const cells = ['=1+1', '+A1', '-2+3', '@x', ' =1', '\tx', '-40', '+12.55', '-1,5', 'a=b', 'a-1'];
  expect(writeCsv([cells], ';')).toBe(
    `\ufeff"'=1+1";"'+A1";"'-2+3";"'@x";"' =1";"'\tx";-40;+12.55;-1,5;a=b;a-1\r\n`,
  );
  expect(writeCsv([['a,b', 'c']])).toBe('\ufeff"a,b",c\r\n');
});
