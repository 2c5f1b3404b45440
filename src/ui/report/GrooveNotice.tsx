import { Banner } from '../primitives/Status.tsx';
import { Verdict } from '../ring/Verdict.tsx';
import { PairTable } from './PairTable.tsx';
import { typedLines } from './input-lines.ts';
import type { ReportGroove } from './report-props.ts';

/** A groove that has no ring, or whose inputs cannot be read. */
export function GrooveNotice({ assessment, notice, work }: ReportGroove) {
  const lines = typedLines(work);
  return (
    <>
      {assessment ? (
        <Verdict assessment={assessment} />
      ) : (
        <Banner tone="caution" word="Not checked">
          {notice ?? 'An input is missing or cannot be read, so this groove has no result.'}
        </Banner>
      )}
      {lines.length > 0 && (
        <section>
          <h2>Inputs as typed</h2>
          <PairTable lines={lines} across={2} />
        </section>
      )}
    </>
  );
}
