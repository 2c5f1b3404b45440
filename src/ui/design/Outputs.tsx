import { useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { calloutOf } from '../../outputs/callout.ts';
import { designTitle } from '../../inputs/design-form.ts';
import { inspectionOfDesign } from '../../inputs/hand-over.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { writeLink } from '../../persistence/link.ts';
import { useUnits } from '../../state/app.ts';
import { CopyButton } from '../primitives/CopyButton.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { useDrawingUnits } from '../ring/drawing-units.ts';
import type { FileKind } from './files.ts';
import { useDesign } from './use-design.ts';

export function Outputs({ assessment, ring }: { assessment: Assessment; ring: RingResult }) {
  const units = useUnits();
  const drawingUnits = useDrawingUnits();

  const [problem, setProblem] = useState<string>();
  const { work } = useDesign();
  const callout = calloutOf(ring, units);
  const title = designTitle(work.inputs);

  const downloadAs = (kind: FileKind) => {
    setProblem(undefined);
    import('./files.ts')
      .then(({ downloadFile }) => downloadFile(kind, { assessment, ring, work, units, drawingUnits, title }))
      .catch((error: unknown) => setProblem(`The file could not be made: ${messageOf(error)}`));
  };

  return (
    <Panel title="Take it with you" className="no-print">
      <p className="callout">{callout}</p>
      <div className="row even">
        <CopyButton text={callout} label="Copy callout" />
        <a className="button" href={writeLink(inspectForm, inspectionOfDesign(work, ring), units)}>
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
