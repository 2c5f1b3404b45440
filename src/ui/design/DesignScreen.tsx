import { useMemo } from 'react';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, designOf } from '../../inputs/design-form.ts';
import { edit } from '../../state/store.ts';
import { ErrorBoundary } from '../primitives/ErrorBoundary.tsx';
import { LinkWarning, NoResult } from '../form/LinkWarning.tsx';
import { usePage } from '../form/use-page.ts';
import { DesignForm } from './DesignForm.tsx';
import { Results } from './Results.tsx';
import { Verdict } from '../ring/Verdict.tsx';
import { usePrintedReport } from '../report/report-loader.ts';
import { ShaftChoice } from '../ring/ShaftChoice.tsx';
import './design-screen.css';

export function DesignScreen() {
  const page = usePage(designForm);
  const { values, texts, units } = page;
  const assessment = useMemo(() => {
    const design = designOf(values, texts, units);
    return design && evaluate(design);
  }, [values, texts, units]);

  const report = usePrintedReport(assessment, values ?? {}, texts);

  return (
    <>
      <div className={`workbench ${report ? 'no-print' : ''}`}>
        <DesignForm page={page} assessment={assessment} />
        <div className="results stack">
          <div className="verdict-slot" role="status">
            {assessment ? (
              <Verdict assessment={assessment} />
            ) : (
              <NoResult page={page} prompt="Enter a diameter to see the rings that fit it." />
            )}
          </div>
          <LinkWarning page={page} />
          {!assessment && values?.part && (
            <ShaftChoice
              part={values.part}
              onChoose={(diameter) =>
                edit(designForm, { [values.part?.standard.side.keys.diameter ?? 'shaft']: diameter })
              }
            />
          )}
          <ErrorBoundary what="The result">{assessment && <Results assessment={assessment} />}</ErrorBoundary>
        </div>
      </div>
      {report}
    </>
  );
}
