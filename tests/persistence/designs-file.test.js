import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { designForm, readDesign } from '../../src/inputs/design-form.ts';
import {
  checkDesignsFileSize,
  readDesignsFile,
  writeDesignsFile,
} from '../../src/persistence/designs-file.ts';
import { restoreDraft } from '../../src/persistence/draft.ts';
import { restoreDesign } from '../../src/persistence/saved-design.ts';
import { workOf } from '../../src/persistence/stored.ts';

const EXPORT = readFileSync('tests/fixtures/v1/export.json');
const [SAVED] = JSON.parse(EXPORT).designs;
const fileWith = (changes) => Buffer.from(JSON.stringify({ ...JSON.parse(EXPORT), ...changes }));

describe('saved designs', () => {
  test('a version 1 export opens whole, and writes back the same', () => {
    const { designs, skipped } = readDesignsFile(EXPORT);
    expect(skipped).toEqual([]);
    expect(JSON.parse(writeDesignsFile(designs))).toEqual(JSON.parse(EXPORT));
    expect(designs.map((record) => readDesign(workOf(designForm, record)).design)).toMatchObject([
      { shaft: 1, thrust: 2000, yield: 45_000, part: { number: 'MS3217-1098' } },
      { shaft: 0.5, thrust: expect.closeTo(224.809, 3), finish: 'cres', sideFit: true },
    ]);
  });

  test('a version 1 draft opens whole', () => {
    const draft = JSON.parse(
      JSON.parse(readFileSync('tests/fixtures/v1/storage.json'))['ringseat:draft:design'],
    );
    expect(restoreDraft(designForm, draft)).toEqual({ record: draft });
    expect(restoreDraft(designForm, { ...draft, edited: undefined }).problem).toBe('corrupt');
  });

  test.each([
    [{ version: 4 }, 'newer'],
    [{ inputs: { shaft: '1', sideLoad: '5' } }, 'newer'],
    [{ aside: { 'sideLoad.shaft': '5' } }, 'newer'],
    [{ inputs: { shaft: '1', 'thrust.shaft': '5' } }, 'newer'],
    [{ version: '2' }, 'corrupt'],
    [{ version: 0 }, 'corrupt'],
    [{ inputs: { shaft: 1 } }, 'corrupt'],
    [{ units: 'cm' }, 'corrupt'],
    [{ name: '' }, 'corrupt'],
    [{ name: 'x'.repeat(201) }, 'corrupt'],
    [{ id: 'a b' }, 'corrupt'],
    [{ savedAt: 'then' }, 'corrupt'],
  ])('an entry with %j is %s', (changes, problem) => {
    expect(restoreDesign({ ...SAVED, ...changes })).toEqual({ problem });
  });

  test('bad entries are named, and the rest import', () => {
    expect(readDesignsFile(fileWith({ designs: [null, SAVED, { version: 9 }, 5] }))).toEqual({
      designs: [SAVED],
      skipped: ['Design 1 is damaged.', 'Design 3 is from a newer version.', 'Design 4 is damaged.'],
    });
  });

  test.each([
    [EXPORT.subarray(0, 200), /not valid JSON/],
    [Buffer.from(String(EXPORT), 'latin1'), /not in UTF-8/],
    [Buffer.from('null'), /not a file of saved designs/],
    [Buffer.from('5'), /not a file of saved designs/],
    [fileWith({ format: undefined }), /not a file of saved designs/],
    [fileWith({ format: 'ringseat-result' }), /not a file of saved designs/],
    [fileWith({ version: 4 }), /newer version/],
    [fileWith({ version: undefined }), /damaged/],
    [fileWith({ version: 0 }), /damaged/],
    [fileWith({ designs: undefined }), /damaged/],
    [fileWith({ designs: {} }), /damaged/],
    [new Uint8Array(10_000_001), /10 MB/],
  ])('bad file %# is refused', (bytes, message) => {
    expect(() => readDesignsFile(bytes)).toThrow(message);
  });

  test('10 MB itself is allowed', () => {
    expect(() => checkDesignsFileSize(10_000_000)).not.toThrow();
  });
});
