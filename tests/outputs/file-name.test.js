import { expect, test } from 'vitest';
import { fileName } from '../../src/outputs/file-name.ts';

test('a file name keeps only letters and digits', () => {
  expect(fileName(['MS3217-3098', undefined, '../Größe <b>.exe\n'], 'svg')).toBe(
    'MS3217-3098-Größe-b-exe.svg',
  );
  expect(fileName(['..'], 'csv')).toBe('ringseat.csv');
  expect(fileName(['x'.repeat(300)], 'csv')).toHaveLength(84);
});
