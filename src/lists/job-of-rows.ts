import type { DesignWork } from '../inputs/design-boxes.ts';
import { designForm } from '../inputs/design-form.ts';
import { edited } from '../inputs/edit.ts';
import { asDoubt } from '../inputs/hand-over.ts';
import { jobOfDesigns } from '../inputs/job-edits.ts';
import type { Job } from '../inputs/job.ts';
import { newWork } from '../inputs/work.ts';
import { statusOfDesign } from '../outputs/schedule.ts';
import { readLink, splitFragment } from '../persistence/link.ts';
import type { Units } from '../quantities/units.ts';
import type { RowResult } from './rows/row-result.ts';

/** Whatever kept a row from passing, and is not in its link, comes along as an open question. */
function designOfRow({ link, status, message }: RowResult, units: Units): DesignWork {
  if (!link) return newWork({ doubt: asDoubt(message) }, units);
  const { work, warnings } = readLink(designForm, splitFragment(link).query ?? '');
  const own = statusOfDesign(work);
  const isBetter = own !== status && (own === 'pass' || own === 'no load');
  const doubt = warnings.join(' ') || (isBetter ? message : '');
  return doubt && !work.inputs.doubt ? edited(designForm, work, { doubt: asDoubt(doubt) }) : work;
}

/** A row that has no design becomes an empty groove, so that the job cannot pass without it. */
export const jobOfRows = (rows: RowResult[], units: Units): Job =>
  jobOfDesigns(
    rows.map((row) => {
      const design = designOfRow(row, units);
      const label = design.inputs.item || row.listed || row.part;
      return { name: label ? `Row ${row.line}: ${label}` : `Row ${row.line}`, design };
    }),
  );
