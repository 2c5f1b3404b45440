import type { Side } from '../../engine/catalogue/side.ts';
import type { Verdict } from '../../engine/select/assess-ring.ts';

export type RowStatus =
  Verdict | 'question' | 'no load' | 'no ring' | `choose ${Side['id']}` | 'error' | 'skipped';

/** Printed text only, so that a long list stays small. */
export interface RowResult {
  line: number;
  status: RowStatus;
  /** The ring's name as it is printed, and its number as a link spells it. */
  part: string;
  number?: string;
  message: string;
  /** How the list itself calls the row, where that is more than the ring's name. */
  listed?: string;
  /** Warnings that qualify the verdict without setting it. */
  cautions?: string;
  /** The diameter that the ring was checked on: one of the two. */
  shaft?: string;
  housing?: string;
  governing?: string;
  margin?: string;
  diameter?: { min: string; max: string };
  width?: { min: string; max: string };
  /** The printed figures that rest on an inferred one. */
  inferred?: string[];
  substitutes?: string;
  /** Of a question: the rings that may be meant, each with a link to its picture and groove. */
  choices?: { name: string; link: string }[];
  link?: string;
}

export type Answer = Omit<RowResult, 'line'>;

/** A row that names no ring. It is counted and exported, but has no verdict. */
export const isSkipped = ({ status }: RowResult) => status === 'skipped';

export const count = (value: number) => value.toLocaleString('en-US');

export const tally = (rows: number, status: string) =>
  `${count(rows)} ${status}${rows > 1 && (status === 'question' || status === 'error') ? 's' : ''}`;

/** The diameter that a ring was checked on, and which side that is. */
export const seatText = ({ shaft, housing }: RowResult) =>
  housing ? `${housing} bore` : shaft && `${shaft} shaft`;

const MOST_NAMED = 12;

/** "row 3", or "rows 3, 7 and 12 more". */
export const rowsInWords = (lines: number[]) =>
  `${lines.length > 1 ? 'rows' : 'row'} ${lines.slice(0, MOST_NAMED).join(', ')}${lines.length > MOST_NAMED ? ` and ${count(lines.length - MOST_NAMED)} more` : ''}`;
