import { capitalised } from '../helpers/words.ts';
import type { CatalogueColumn, CatalogueRow } from '../engine/advice/size-table.ts';
import { isListed, sizesFor } from '../engine/checks/size.ts';
import { readName } from '../engine/names/read-name.ts';
import { printCell, unitLabel } from '../quantities/print.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import { writeCsv } from './csv.ts';

/** The rows for a diameter, or for a range "a to b". */
function rowsOfSize(rows: CatalogueRow[], filter: string, units: Units): CatalogueRow[] {
  const ends = filter.split(/to|\.\./i).map((text) => readQuantity(text, 'length', units));
  const [from, to] = ends.flatMap((end) => (end.error === undefined ? end.value : []));
  if (from === undefined) return [];
  return rows.filter(({ size, part }) =>
    to === undefined
      ? sizesFor({ sizes: [size], side: part.standard.side }, from).length
      : isListed(size, from) || isListed(size, to) || (from < size.diameter && size.diameter < to),
  );
}

/** Keeps the rows for a part number or a size; failing those, the rows in which the text appears. */
export function filterRows(rows: CatalogueRow[], filter: string, units: Units): CatalogueRow[] {
  const found = readName(filter);
  if (['active', 'inactive', 'trade', 'described', 'question'].includes(found.kind)) {
    return rows.filter(({ size }) => found.parts.some(({ sizes }) => sizes.includes(size)));
  }
  const sized = rowsOfSize(rows, filter, units);
  if (sized.length) return sized;
  const text = filter.toUpperCase();
  const shown = rows.filter(
    ({ part, cells }) =>
      part.name.toUpperCase().includes(text) ||
      Object.values(cells).some((cell) => cell && printCell(cell.figure, units).includes(text)),
  );
  // A size typed before the display units were switched still finds its rows.
  return shown.length ? shown : rowsOfSize(rows, filter, units === 'in' ? 'mm' : 'in');
}

/** Blank cells go last either way. */
export function sortRows(rows: CatalogueRow[], column: string, order: 'up' | 'down'): CatalogueRow[] {
  const sign = order === 'up' ? 1 : -1;
  const rank = ({ cells }: CatalogueRow) => {
    const value = Object.hasOwn(cells, column) ? cells[column]?.figure.value : undefined;
    return value === undefined ? Number.MAX_VALUE : sign * value;
  };
  return [...rows].sort((a, b) => rank(a) - rank(b));
}

function hasDecimalComma(locale: string): boolean {
  try {
    return (0.5).toLocaleString(locale).includes(',');
  } catch {
    // WebKit on Linux may give "C" as its language, which is no locale.
    return false;
  }
}

/**
 * The last columns name the figures of each row that are not the standard's own. A locale with a decimal comma gets
 * that, and semicolons.
 */
export function catalogueCsv(
  columns: CatalogueColumn[],
  rows: CatalogueRow[],
  units: Units,
  shaftYield: string,
  locale = 'en',
): string {
  const classed = rows.some(({ size }) => size.grooveClass);
  const comma = hasDecimalComma(locale);
  const headings = columns.map(({ label, kind }) => `${label} (${unitLabel(kind, units)})`);
  const lines = rows.map(({ part, size, cells }) => {
    const figures = columns.map(({ id }) =>
      cells[id] ? printCell(cells[id].figure, units).replaceAll(',', '').replace(/^\./, '0.') : '',
    );
    const names = (test: (id: string) => unknown) =>
      columns
        .filter(({ id }) => test(id))
        .map(({ label }) => label)
        .join('; ');
    return [
      part.name,
      ...figures.map((text) => (comma ? text.replace('.', ',') : text)),
      ...(classed ? [size.grooveClass ?? ''] : []),
      comma ? shaftYield.replaceAll(',', '').replace('.', ',') : shaftYield,
      names((id) => cells[id]?.figure.inferred.length),
      names((id) => cells[id]?.grade === 'published'),
      columns
        .flatMap(({ id, label }) => (cells[id]?.warning ? `${label}: ${cells[id].warning}` : []))
        .join('; '),
    ];
  });
  return writeCsv(
    [
      [
        'Part number',
        ...headings,
        ...(classed ? ['Groove diameter class'] : []),
        `${capitalised(rows[0]?.part.standard.side.words.body ?? 'shaft')} yield strength`,
        'Inferred figures',
        'Figures from makers or handbooks',
        'Warnings',
      ],
      ...lines,
    ],
    comma ? ';' : ',',
  );
}
