import { lazy } from 'react';
import { assessDesign } from '../../inputs/assessment.ts';
import { designForm } from '../../inputs/design-form.ts';
import { ifSeveral, withoutTitle } from '../../inputs/job.ts';
import { JOB_LEFT_OUT } from '../../persistence/job-link.ts';
import { ErrorBoundary } from '../primitives/ErrorBoundary.tsx';
import { OnDemand } from '../primitives/OnDemand.tsx';
import { LinkWarning, NoResult } from '../form/LinkWarning.tsx';
import { PageContext, usePage } from '../form/use-page.ts';
import { OpenQuestion } from '../form/OpenQuestion.tsx';
import { UpgradeNotice } from './UpgradeNotice.tsx';
import { DesignForm } from './DesignForm.tsx';
import { Results } from './Results.tsx';
import { Verdict } from '../ring/Verdict.tsx';
import { designReport } from '../report/design-report.ts';
import { usePrintedReport } from '../report/report-loader.ts';
import { ShaftChoice } from '../ring/ShaftChoice.tsx';
import './design-screen.css';

const JobBar = lazy(() => import('../job/JobBar.tsx'));
const JobLeftOut = lazy(() => import('../job/JobLeftOut.tsx'));

export function DesignScreen() {
  const page = usePage(designForm);
  const { values, work, job, warnings, actions } = page;
  const assessment = values && assessDesign(withoutTitle(work)).assessment;
  const several = ifSeveral(job);
  const needsFile = warnings.includes(JOB_LEFT_OUT);
  const tabPanel = several && {
    id: 'groove-on-show',
    role: 'tabpanel',
    'aria-labelledby': `groove-tab-${several.shown}`,
  };

  const report = usePrintedReport(() => (several ? undefined : designReport(assessment, values, work)));

  return (
    <PageContext value={page}>
      {job && (
        <OnDemand what="The job">
          <JobBar job={job} />
        </OnDemand>
      )}
      <div className={`workbench ${report ? 'no-print' : ''}`} {...tabPanel}>
        {/* What is open or half typed in one groove's form is not the next groove's. */}
        <DesignForm key={job && `${job.shown} of ${job.grooves.length}`} assessment={assessment} />
        <div className="results stack">
          <div className="verdict-slot" role="status">
            {assessment ? (
              <Verdict assessment={assessment} />
            ) : (
              !needsFile && <NoResult prompt="Enter a diameter to see the rings that fit it." />
            )}
          </div>
          {needsFile ? (
            <OnDemand what="The job">
              <JobLeftOut />
            </OnDemand>
          ) : (
            <LinkWarning />
          )}
          <UpgradeNotice />
          <OpenQuestion />
          {!assessment && values?.part && (
            <ShaftChoice
              part={values.part}
              onChoose={(diameter) =>
                actions.set({ [values.part?.standard.side.keys.diameter ?? 'shaft']: diameter })
              }
            />
          )}
          <ErrorBoundary what="The result">{assessment && <Results assessment={assessment} />}</ErrorBoundary>
        </div>
      </div>
      {report}
    </PageContext>
  );
}
