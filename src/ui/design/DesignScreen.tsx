import { useDeferredValue, useMemo } from 'react';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, designOf } from '../../formats/design-form.ts';
import { edit } from '../../state/store.ts';
import { ErrorBoundary } from '../common/ErrorBoundary.tsx';
import { LinkWarning, NoResult } from '../common/LinkWarning.tsx';
import { usePage } from '../common/use-page.ts';
import './design-screen.css';
import { DesignForm } from './DesignForm.tsx';
import { usePrintedReport } from './report/report-loader.ts';
import { Results } from './Results.tsx';
import { useSecondaryParts } from './use-secondary-parts.ts';
import { Verdict } from './Verdict.tsx';

export function DesignScreen() {
  const page = usePage(designForm);
  const { values, texts } = page;
  const assessment = useMemo(() => {
    const design = designOf(values, texts);
    return design && evaluate(design);
  }, [values, texts]);

  // The verdict paints with the keystroke, and the details a frame later. A link shows both at once.
  const deferred = useDeferredValue(assessment);
  const detailed = assessment && page.origin === 'edited' ? deferred : assessment;
  const { parts } = useSecondaryParts();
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
          {!assessment && values?.part && parts && (
            <parts.ShaftChoice
              part={values.part}
              onChoose={(diameter) =>
                edit(designForm, { [values.part?.standard.side.keys.diameter ?? 'shaft']: diameter })
              }
            />
          )}
          <ErrorBoundary what="The result">{detailed && <Results assessment={detailed} />}</ErrorBoundary>
        </div>
      </div>
      {report}
    </>
  );
}
