import { MOST_GROOVES } from '../../inputs/job.ts';
import { jobOfRows } from '../../lists/job-of-rows.ts';
import { count, isSkipped, type RowResult } from '../../lists/rows/row-result.ts';
import { app, useUnits } from '../../state/app.ts';

/** It takes all the ring rows or none, since a job of only some could pass where the list does not. */
export function StartJobFromRows({ results }: { results: RowResult[] }) {
  const units = useUnits();
  const rows = results.filter((row) => !isSkipped(row));
  if (rows.length < 2) return null;
  const isTooLong = rows.length > MOST_GROOVES;
  return (
    <div className="row no-print">
      <button disabled={isTooLong} onClick={() => app.openJob(jobOfRows(rows, units))}>
        Start a job
      </button>
      <span className="muted small">
        {isTooLong
          ? `A job holds up to ${MOST_GROOVES} grooves, and this list has ${count(rows.length)} ring rows. Split the list to make jobs of it.`
          : `Opens all ${rows.length} ring rows as grooves on the Design screen, each with a quantity of 1.`}
      </span>
    </div>
  );
}
