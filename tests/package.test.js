import { readFileSync } from 'node:fs';
import semver from 'semver';
import { expect, test } from 'vitest';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('every version of Node that we name passes engine-strict', () => {
  const named = read('package.json').engines.node;
  const refusing = Object.entries(read('package-lock.json').packages).filter(
    ([, { engines, optional }]) => !optional && engines?.node && !semver.subset(named, engines.node),
  );
  expect(refusing.map(([path]) => path)).toEqual([]);
});
