import { useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import type { Job } from '../../inputs/job.ts';
import { useUnits } from '../../state/app.ts';
import { FileButton } from '../primitives/FileButton.tsx';
import type * as Files from './job-files.ts';

/** Fetches the readers and writers of files when one is first needed. */
function useFiles() {
  const [problem, setProblem] = useState<string>();
  const run = (action: (files: typeof Files) => unknown) => {
    setProblem(undefined);
    import('./job-files.ts').then(action).catch((error: unknown) => setProblem(messageOf(error)));
  };
  const alert = problem && (
    <p className="field-error" role="alert">
      {problem}
    </p>
  );
  return { run, alert };
}

export function ScheduleExports({ job }: { job: Job }) {
  const units = useUnits();
  const { run, alert } = useFiles();
  return (
    <>
      <button onClick={() => run((files) => files.downloadSchedule(job, units, 'xlsx'))}>
        Export workbook
      </button>
      <button onClick={() => run((files) => files.downloadSchedule(job, units, 'csv'))}>Export CSV</button>
      {alert}
    </>
  );
}

export function DownloadJob({ job }: { job: Job }) {
  const { run, alert } = useFiles();
  return (
    <>
      <button onClick={() => run((files) => files.downloadJob(job))}>Download the job’s file</button>
      {alert}
    </>
  );
}

export function OpenJobFile() {
  const { run, alert } = useFiles();
  return (
    <>
      <FileButton
        label="Open a job’s file"
        accept=".json,application/json"
        onFile={(file) => run((files) => files.openJobFile(file))}
      />
      {alert}
    </>
  );
}
