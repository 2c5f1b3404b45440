import { designTitle } from '../../inputs/design-form.ts';
import type { Job } from '../../inputs/job.ts';
import { fileName } from '../../outputs/file-name.ts';
import { exportSchedule, scheduleCsv } from '../../outputs/schedule-export.ts';
import { checkDesignsFileSize, readDesignsFile, writeDesignsFile } from '../../persistence/designs-file.ts';
import { isSavedJob, LONGEST_NAME, unsavedJob } from '../../persistence/saved-design.ts';
import { jobOfRecord } from '../../persistence/stored-job.ts';
import type { Units } from '../../quantities/units.ts';
import { app, appUrl } from '../../state/app.ts';
import { stamped } from '../../state/saved-designs.ts';
import { download } from '../primitives/download.ts';

export async function downloadSchedule(job: Job, units: Units, format: 'csv' | 'xlsx'): Promise<void> {
  const list = exportSchedule(job, units, appUrl());
  const name = fileName([designTitle(job.title), 'ring schedule'], format);
  if (format === 'csv') return download(name, scheduleCsv(list), 'text/csv');
  const { writeWorkbook } = await import('../../outputs/write-workbook.ts');
  const workbook = await writeWorkbook(list);
  download(name, workbook, workbook.type);
}

/** A backup that holds this job alone, so Saved imports it too. */
export function downloadJob(job: Job): void {
  const title = designTitle(job.title).slice(0, LONGEST_NAME);
  const file = writeDesignsFile([stamped(unsavedJob(title || 'Job', job))]);
  download(fileName([title, 'ringseat job'], 'json'), file, 'application/json');
}

export async function openJobFile(file: File): Promise<void> {
  checkDesignsFileSize(file.size);
  const { designs, skipped } = readDesignsFile(new Uint8Array(await file.arrayBuffer()));
  const [saved, another] = designs;
  if (skipped.length) throw new Error(`The file was not opened. ${skipped[0]}`);
  if (!saved || another || !isSavedJob(saved))
    throw new Error('This file is not of a single job. Import it on the Saved screen.');
  app.openJob(jobOfRecord(saved));
}
