import type { VersionRules } from '../design/versions.ts';
import { din471 } from './din471.ts';
import { din472 } from './din472.ts';
import { din6799 } from './din6799.ts';
import { ms16624 } from './ms16624.ts';
import { ms16625 } from './ms16625.ts';
import { ms16628 } from './ms16628.ts';
import { ms16633 } from './ms16633.ts';
import { ms3216 } from './ms3216.ts';
import { ms3217 } from './ms3217.ts';
import type { Standard } from './standard.ts';

/** The commonest first. */
export const standards: readonly [Standard, ...Standard[]] = [
  ms16624,
  din471,
  ms16625,
  din472,
  ms16633,
  din6799,
  ms3217,
  ms16628,
  ms3216,
];

/** The standards that a version chooses among, in the order that breaks its ties. */
export const standardsOf = ({ families }: VersionRules): readonly Standard[] =>
  families?.flatMap((id) => standards.filter((standard) => standard.id === id)) ?? standards;
