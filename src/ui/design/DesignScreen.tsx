import { useMemo } from 'react';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, designOf } from '../../inputs/design-form.ts';
import { ErrorBoundary } from '../primitives/ErrorBoundary.tsx';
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

export function DesignScreen() {
  const page = usePage(designForm);
  const { values, work, actions } = page;
  const assessment = useMemo(() => {
    const design = designOf(values, work);
    return design && evaluate(design);
  }, [values, work]);

  const report = usePrintedReport(() => designReport(assessment, values, work));

  return (
    <PageContext value={page}>
      <div className={`workbench ${report ? 'no-print' : ''}`}>
        <DesignForm assessment={assessment} />
        <div className="results stack">
          <div className="verdict-slot" role="status">
            {assessment ? (
              <Verdict assessment={assessment} />
            ) : (
              <NoResult prompt="Enter a diameter to see the rings that fit it." />
            )}
          </div>
          <LinkWarning />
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
