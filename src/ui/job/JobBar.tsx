import { useState } from 'react';
import { designTitle } from '../../inputs/design-form.ts';
import { withDeleteUndone } from '../../inputs/job-edits.ts';
import { ifSeveral, MOST_GROOVES, nameOf, withGrooveAdded, type Job } from '../../inputs/job.ts';
import { scheduleOf } from '../../outputs/schedule.ts';
import { useUnits } from '../../state/app.ts';
import { usePageView } from '../form/use-page.ts';
import { Notice } from '../primitives/Notice.tsx';
import { usePrintedReport } from '../report/report-loader.ts';
import { GrooveTabs } from './GrooveTabs.tsx';
import { GrooveTools } from './GrooveTools.tsx';
import { jobReport } from './job-report.tsx';
import { DownloadJob, ScheduleExports } from './JobFiles.tsx';
import { JobVerdict } from './JobVerdict.tsx';
import { ScheduleTable } from './ScheduleTable.tsx';
import './job.css';

function UndoDelete({ job }: { job: Job }) {
  const { actions } = usePageView();
  const last = job.deleted?.at(-1);
  if (!last) return null;
  return (
    <Notice tone="info">
      <p role="status">Deleted “{nameOf(last.groove, last.index)}”.</p>
      <button
        // The Delete button, which had the focus, goes with the last tab but one.
        autoFocus={!ifSeveral(job) && document.activeElement?.matches('body, .groove-tools *')}
        aria-label="Undo delete"
        disabled={job.grooves.length >= MOST_GROOVES}
        onClick={() => actions.changeJob(withDeleteUndone)}
      >
        Undo
      </button>
      <button onClick={() => actions.changeJob((held) => ({ ...held, deleted: undefined }))}>Dismiss</button>
    </Notice>
  );
}

function Grooves({ job }: { job: Job }) {
  const { warnings, actions } = usePageView();
  const [isOpen, setOpen] = useState(false);

  const { grooves, shown } = job;
  const schedule = warnings.length ? undefined : scheduleOf(job);
  const tabs = grooves.map((groove, index) => ({
    name: nameOf(groove, index),
    status: schedule?.lines[index]?.answer.status,
  }));
  return (
    <section className="panel job" aria-label="Job">
      <div className="job-head">
        <div role="status">
          <h2>{designTitle(job.title) || <span className="visually-hidden">Your job</span>}</h2>
          {schedule ? <JobVerdict schedule={schedule} /> : <p>Confirm the inputs from the link first.</p>}
        </div>
        <div className="row job-actions">
          {schedule && (
            <button className="disclosure" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              Schedule
            </button>
          )}
          {grooves.length < MOST_GROOVES ? (
            <button onClick={() => actions.changeJob(withGrooveAdded)}>Add groove</button>
          ) : (
            <span className="muted small">A job holds up to {MOST_GROOVES} grooves.</span>
          )}
          <button className="quiet" onClick={actions.closeJob}>
            Close job
          </button>
        </div>
      </div>
      {schedule && isOpen && (
        <div className="stack tight">
          <div className="scroller" tabIndex={0} role="group" aria-label="Schedule">
            <ScheduleTable schedule={schedule} />
          </div>
          <div className="row">
            <ScheduleExports job={job} />
            <DownloadJob job={job} />
          </div>
        </div>
      )}
      <GrooveTabs tabs={tabs} shown={shown} onShow={actions.showGroove} />
      <GrooveTools
        name={grooves[shown]?.name ?? ''}
        quantity={grooves[shown]?.quantity ?? ''}
        shown={shown}
        count={grooves.length}
        onChange={actions.changeJob}
      />
    </section>
  );
}

/** What stands above the Design form in a job. With one groove left, that is only the way to undo the deletion. */
export default function JobBar({ job }: { job: Job }) {
  const { warnings } = usePageView();
  const units = useUnits();
  const report = usePrintedReport(() =>
    ifSeveral(job) && !warnings.length ? jobReport(job, units) : undefined,
  );
  return (
    <>
      <div className="job-bar stack tight no-print">
        {ifSeveral(job) && <Grooves job={job} />}
        <UndoDelete job={job} />
      </div>
      {report}
    </>
  );
}
