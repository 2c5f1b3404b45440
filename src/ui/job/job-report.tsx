import { assessDesign } from '../../inputs/assessment.ts';
import { designForm } from '../../inputs/design-form.ts';
import { withTitle, type Job } from '../../inputs/job.ts';
import { scheduleOf } from '../../outputs/schedule.ts';
import { fitsInLink, writeJobLink } from '../../persistence/job-link.ts';
import type { Units } from '../../quantities/units.ts';
import { appUrl } from '../../state/app.ts';
import type { ReportContents, ReportGroove } from '../report/report-props.ts';
import { JobVerdict } from './JobVerdict.tsx';
import { ScheduleTable } from './ScheduleTable.tsx';

export function jobReport(job: Job, units: Units): ReportContents {
  const schedule = scheduleOf(job);
  const grooves = schedule.lines.map(({ name, groove, answer: { problems } }): ReportGroove => {
    const work = withTitle(groove.design, job.title);
    const { values } = designForm.read(work);
    const assessment = values && assessDesign(groove.design).assessment;
    return { name, work, values, assessment, notice: problems.join(' ') || undefined };
  });
  const front = (
    <>
      <JobVerdict schedule={schedule} />
      <ScheduleTable schedule={schedule} />
    </>
  );
  return { grooves, front, link: fitsInLink(job) ? appUrl() + writeJobLink(job, units) : undefined };
}
