import { calloutOfRow } from '../lists/rows/row-callout.ts';
import { loadsText, type RowResult } from '../lists/rows/row-result.ts';
import type { Units } from '../quantities/units.ts';

/** The screen's finer statuses, as the JSON gives them. */
const BROADER: Partial<Record<string, string>> = {
  'no ring': 'fail',
  'choose shaft': 'question',
  'choose bore': 'question',
};

const words = (text?: string) => text?.replaceAll('\u00a0', ' ');

function number(printed?: string): number | undefined {
  const value = Number(printed?.replaceAll(',', ''));
  return printed && Number.isFinite(value) ? value : undefined;
}

const limits = (range: RowResult['diameter']) => range && { min: number(range.min), max: number(range.max) };

/** Figures are as printed, in the units that were asked for. */
export const jsonRow = (row: RowResult, units: Units) => ({
  line: row.line,
  status: BROADER[row.status] ?? row.status,
  load: words(loadsText(row, String)),
  loads: row.loads,
  part: row.number ?? row.part,
  name: row.number && row.part,
  message: words(row.message),
  cautions: words(row.cautions),
  shaft: number(row.shaft),
  housing: number(row.housing),
  governing: row.governing,
  margin: number(row.margin),
  grooveDiameter: limits(row.diameter),
  grooveWidth: limits(row.width),
  location: limits(row.location),
  endPlay: limits(row.endPlay),
  edgeMargin: number(row.edgeMargin),
  callout: words(calloutOfRow(row, units)),
  inferred: row.inferred,
  substitutes: row.substitutes?.split(', '),
  link: row.link,
});
