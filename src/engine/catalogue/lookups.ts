import { required } from '../../helpers/errors.ts';
import type { Lookups } from './table-types.ts';

/** Most designs need neither bearings nor fits, so their tables arrive with `lookup-tables.ts`. */
let tables: Lookups | undefined;

export function provideLookups(loaded: Lookups): void {
  tables = loaded;
}

export const hasLookups = () => tables !== undefined;

export const lookups = () => required(tables, 'bearings or fits loaded');
