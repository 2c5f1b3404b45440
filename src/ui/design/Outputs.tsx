import { useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { calloutOf } from '../../outputs/callout.ts';
import { designForm, designTitle } from '../../inputs/design-form.ts';
import { designToInspect } from '../../inputs/inspected-design.ts';
import { pageOf, useUnits } from '../../state/store.ts';
import { CopyButton } from '../primitives/CopyButton.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { inspectLink } from '../ring/ring-links.ts';
import { useDrawingUnits } from '../ring/drawing-units.ts';
import { downloadFile, type FileKind } from './files.ts';

export function Outputs({ assessment, ring }: { assessment: Assessment; ring: RingResult }) {
  const units = useUnits();
  const drawingUnits = useDrawingUnits();

  const [problem, setProblem] = useState<string>();
  const { part, size } = ring.seat;
  const { texts } = pageOf(designForm);
  const callout = calloutOf(ring, units);
  const title = designTitle(texts);

  const downloadAs = (kind: FileKind) => {
    setProblem(undefined);
    downloadFile(kind, { assessment, ring, texts, units, drawingUnits, title }).catch((error: unknown) =>
      setProblem(`The file could not be made: ${messageOf(error)}`),
    );
  };

  return (
    <Panel title="Take it with you" className="no-print">
      <p className="callout">{callout}</p>
      <div className="row even">
        <CopyButton text={callout} label="Copy callout" />
        <a className="button" href={inspectLink(part, size, units, designToInspect(texts, ring))}>
          Check a cut groove
        </a>
      </div>
      <div className="row even">
        {(['svg', 'dxf', 'json'] as const).map((kind) => (
          <button key={kind} aria-label={`Download ${kind.toUpperCase()}`} onClick={() => downloadAs(kind)}>
            ↓ {kind.toUpperCase()}
          </button>
        ))}
      </div>
      {problem && (
        <p className="field-error" role="alert">
          {problem}
        </p>
      )}
    </Panel>
  );
}
