import { ms16628 } from './ms16628.ts';
import { ms16633 } from './ms16633.ts';
import { ms3216 } from './ms3216.ts';
import { ms3217 } from './ms3217.ts';
import type { Standard } from './standard.ts';

export const standards: readonly [Standard, ...Standard[]] = [ms3217, ms16628, ms16633, ms3216];
