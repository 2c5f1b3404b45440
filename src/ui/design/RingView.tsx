import { memo, useDeferredValue } from 'react';
import { drawsAlike } from '../../drawing/draws-alike.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { ringDrawing } from '../../drawing/ring-drawing.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { Panel } from '../primitives/Panel.tsx';

interface Props {
  ring: RingResult;
  units: DrawingUnits;
}

const Outline = memo(
  function Outline({ ring, units }: Props) {
    return <DrawingView kind="ring" drawing={ringDrawing(ring, units)} />;
  },
  (a, b) => a.units === b.units && drawsAlike(a.ring, b.ring),
);

/** Nothing is cut from this picture, so it follows the result by a frame, and fades while it is out of date. */
export default function RingView({ ring, units }: Props) {
  const drawn = useDeferredValue(ring);
  return (
    <Panel title="Ring">
      <div className="ring-view" aria-busy={!drawsAlike(drawn, ring)}>
        <Outline ring={drawn} units={units} />
      </div>
    </Panel>
  );
}
