import { format } from 'prettier';

const GRADES = ['sheet', 'published', 'inferred'];

/** A Markdown table of how many cells of each standard's dimensions have each grade. */
export function gradeTable({ data: { tables }, descriptions }) {
  const rows = Object.values(tables).map(({ id, columns }) => {
    const { provenance, origins } = descriptions.standards[id];
    const grades = columns.flatMap(({ id: column, values }) =>
      values.map((value, row) => (value === null ? 'blank' : provenance[origins[column][row]].grade)),
    );
    return [id, ...[...GRADES, 'blank'].map((grade) => grades.filter((entry) => entry === grade).length)];
  });
  const totals = ['All', ...[1, 2, 3, 4].map((column) => rows.reduce((sum, row) => sum + row[column], 0))];
  const lines = [
    ['Standard', 'Sheet', 'Published', 'Inferred', 'Blank'],
    ['-', '-:', '-:', '-:', '-:'],
    ...rows,
    totals,
  ];
  return format(lines.map((line) => `| ${line.join(' | ')} |`).join('\n'), { parser: 'markdown' });
}
