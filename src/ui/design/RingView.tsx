import { memo } from 'react';
import { drawsAlike } from '../../drawing/draws-alike.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { ringDrawing } from '../../drawing/ring-drawing.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { DrawingView } from '../common/DrawingView.tsx';
import { Panel } from '../common/Panel.tsx';

export const RingView = memo(
  function RingView({ ring, units }: { ring: RingResult; units: DrawingUnits }) {
    return (
      <Panel title="Ring">
        <DrawingView kind="ring" drawing={ringDrawing(ring, units)} />
      </Panel>
    );
  },
  (a, b) => a.units === b.units && drawsAlike(a.ring, b.ring),
);
