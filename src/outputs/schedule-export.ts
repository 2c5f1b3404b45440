import { cautionsOn } from '../engine/advice/cautions.ts';
import { answerTo } from '../engine/advice/sentences.ts';
import { CHECKS } from '../engine/checks/check.ts';
import type { Limits } from '../engine/figures/figures.ts';
import { assessDesign } from '../inputs/assessment.ts';
import { designFields, TITLE_KEYS } from '../inputs/design-fields.ts';
import { designForm } from '../inputs/design-form.ts';
import { withTitle, type Job } from '../inputs/job.ts';
import { writeLink } from '../persistence/link.ts';
import { printLimits, printNumber, say } from '../quantities/print.ts';
import type { Units } from '../quantities/units.ts';
import { calloutOf } from './callout.ts';
import { writeCsv } from './csv.ts';
import type { ExportedCell, ExportedList } from './exported-list.ts';
import { scheduleOf } from './schedule.ts';

/** The format shows as many places as were printed. */
function numberCell(printed = ''): ExportedCell {
  const text = printed.replaceAll(',', '').replace(/^\./, '0.');
  const [whole, decimals = ''] = /^\d+(\.\d+)?$/.exec(text) ?? [];
  return whole ? { text, value: Number(text), format: `0${decimals.replace(/\d/g, '0')}` } : printed;
}

/** One row for each groove. Each repeats the job's verdict and title block, so that a sorted or copied row keeps them. */
export function exportSchedule(job: Job, units: Units, appUrl: string): ExportedList {
  const { verdict, lines } = scheduleOf(job);
  const titleKeys = TITLE_KEYS.filter((key) => job.title[key]?.trim());
  const range = (limits: Limits | undefined) => {
    const printed = limits && printLimits(limits, units);
    return [numberCell(printed?.min), numberCell(printed?.max)];
  };
  const rows = lines.map(({ name, groove, answer: { status, problems, ring, quantity, ringsEach } }) => {
    const { assessment } = assessDesign(groove.design);
    const sentences = [...(assessment ? [answerTo(assessment)] : []), ...(ring ? cautionsOn(ring) : [])];
    return [
      name,
      ring?.seat.part.name ?? '',
      quantity ? numberCell(String(quantity)) : groove.quantity,
      ring && quantity ? numberCell(String(quantity * ringsEach)) : '',
      ...range(ring?.groove.diameter),
      ...range(ring?.groove.width),
      ...range(ring?.location?.machinable ? ring.location : undefined),
      numberCell(ring?.governing?.margin && printNumber(ring.governing.margin, units)),
      status,
      verdict,
      ring?.governing ? CHECKS[ring.governing.id].title : '',
      [...problems, ...sentences.map((text) => say(text, units))].join(' ').replaceAll('\u00a0', ' '),
      ring ? calloutOf(ring, units) : '',
      ...titleKeys.map((key) => job.title[key]?.trim() ?? ''),
      appUrl + writeLink(designForm, withTitle(groove.design, job.title), units),
    ];
  });
  const headings = [
    ...['Name', 'Ring', 'Quantity', 'Rings needed'],
    ...['Groove diameter', 'Groove width', 'L'].flatMap((size) => [
      `${size} min (${units})`,
      `${size} max (${units})`,
    ]),
    ...['Margin', 'Verdict', 'Job verdict', 'Governing check', 'Message', 'Callout'],
    ...titleKeys.map((key) => designFields[key].label),
    'Link to this groove',
  ];
  return { headings, rows, delimiter: ',' };
}

export const scheduleCsv = ({ headings, rows }: ExportedList) =>
  writeCsv([
    headings,
    ...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell : cell.text))),
  ]);
