import type { Side } from '../../engine/catalogue/side.ts';
import type { Verdict } from '../../engine/select/assess-ring.ts';
import { capitalised } from '../../helpers/words.ts';
import type { InputKey } from '../../inputs/column-choices.ts';
import { designFields } from '../../inputs/design-fields.ts';

/** A load in the unit that it was read in, whatever the display shows. */
export interface LoadAsRead {
  input: InputKey;
  value: number;
  unit: string;
}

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
  loads?: LoadAsRead[];
  governing?: string;
  margin?: string;
  diameter?: { min: string; max: string };
  width?: { min: string; max: string };
  /** L, from the shoulder to the outer groove wall, and the play that it leaves. Both need a stack. */
  location?: { min: string; max: string };
  endPlay?: { min: string; max: string };
  edgeMargin?: string;
  /** Only where it was asked for beforehand; see `calloutOfRow`. */
  callout?: string;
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

const GROUPED = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 12 });

/** Thrust and speed are known by their units; any other load is named. */
export const loadsText = (
  { loads }: Pick<RowResult, 'loads'>,
  digits = (value: number) => GROUPED.format(value),
) =>
  loads
    ?.map(({ input, value, unit }) => {
      const name = input === 'thrust' || input === 'rpm' ? '' : `${designFields[input].label.toLowerCase()} `;
      return `${name}${digits(value)}\u00a0${unit}`;
    })
    .join('; ');

/** Where the groove goes, as a sentence. */
export function placementText({ location, endPlay, edgeMargin, inferred }: RowResult, units: string) {
  const figure = (name: string, text?: string) =>
    text && `${name} ${text}\u00a0${units}${inferred?.includes(name) ? '†' : ''}`;
  const facts = [
    figure('L', location && `${location.min} to ${location.max}`),
    figure('end play', endPlay && `${endPlay.min} to ${endPlay.max}`),
    figure('edge margin', edgeMargin && `at least ${edgeMargin}`),
  ].filter(Boolean);
  return facts.length ? `${capitalised(facts.join('; '))}.` : undefined;
}

/** What became of each row of the file. */
export interface RowCounts {
  checked: number;
  skipped: number;
  headings: number;
  blank: number;
}

export function countsInWords({ checked, skipped, headings, blank }: RowCounts): string {
  const total = checked + skipped + headings + blank;
  const headed = `${count(headings)} ${headings === 1 ? 'heading' : 'headings'}`;
  return `The file has ${count(total)} ${total === 1 ? 'row' : 'rows'}: ${count(checked)} checked, ${count(skipped)} skipped, ${headed} and ${count(blank)} blank.`;
}

const MOST_NAMED = 12;

/** "row 3", or "rows 3, 7 and 12 more". */
export const rowsInWords = (lines: number[]) =>
  `${lines.length > 1 ? 'rows' : 'row'} ${lines.slice(0, MOST_NAMED).join(', ')}${lines.length > MOST_NAMED ? ` and ${count(lines.length - MOST_NAMED)} more` : ''}`;
