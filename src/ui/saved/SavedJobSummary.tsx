import { useMemo, type ReactNode } from 'react';
import type { Job } from '../../inputs/job.ts';
import { scheduleOf } from '../../outputs/schedule.ts';
import { writeJobLink } from '../../persistence/job-link.ts';
import type { SavedJob } from '../../persistence/saved-design.ts';
import { jobOfRecord } from '../../persistence/stored-job.ts';
import { app } from '../../state/app.ts';
import { STANDINGS } from '../job/standing.ts';
import { Status } from '../primitives/Status.tsx';

/** A click opens the job itself, since it may be too long for its link. */
export function JobLink({ job, children }: { job: Job; children: ReactNode }) {
  return (
    <a
      href={writeJobLink(job)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        app.openJob(job);
      }}
    >
      {children}
    </a>
  );
}

export function SavedJobSummary({ saved, date }: { saved: SavedJob; date: string }) {
  const job = useMemo(() => jobOfRecord(saved), [saved]);
  return (
    <>
      <JobLink job={job}>
        <strong>{saved.name}</strong>{' '}
        <span className="muted small">
          Job of {job.grooves.length} grooves · {date}
        </span>
      </JobLink>
      <Status {...STANDINGS[scheduleOf(job).verdict]} />
    </>
  );
}
