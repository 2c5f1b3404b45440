import { fingerprint } from '../../helpers/fingerprint.ts';
import type { Table } from '../files/read-list.ts';

const LONGEST_NAME = 80;

export const tidyHeading = (heading: string) => heading.replace(/\s+/g, ' ').trim();

export const titleOf = ({ heading, index }: { heading: string; index: number }) =>
  heading.slice(0, LONGEST_NAME) || `Column ${index + 1}`;

/**
 * The name under which each column's choice is kept: its heading. Where that is blank or repeated, only the place
 * and the contents tell the column from another list's, so they go into the name.
 */
export function nameColumns({ headings, rows }: Table): string[] {
  const tidy = headings.map(tidyHeading);
  const uses = new Map<string, number>();
  for (const heading of tidy) uses.set(heading, (uses.get(heading) ?? 0) + 1);
  return tidy.map((heading, index) => {
    const start = heading.slice(0, LONGEST_NAME);
    if (heading && uses.get(heading) === 1)
      return start === heading ? heading : `${start} #${fingerprint([heading])}`;
    const contents = rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);
    return `${start} #${index + 1}-${fingerprint(contents)}`.trim();
  });
}
