import { useMemo } from 'react';
import { NEWEST_VERSION } from '../../engine/design/versions.ts';
import type { DesignWork } from '../../inputs/design-boxes.ts';
import { designForm, ringOf } from '../../inputs/design-form.ts';
import { upgraded } from '../../inputs/edit.ts';
import { Notice } from '../primitives/Notice.tsx';
import { standingOf } from '../primitives/Status.tsx';
import { useDesign } from './use-design.ts';

function answerTo(work: DesignWork): string {
  const ring = ringOf(work);
  return ring ? `${ring.seat.part.name} (${standingOf(ring).word.toLowerCase()})` : 'no ring';
}

/** What the upgrade alone did, apart from the edit that brought it about. */
function changesIn(old: DesignWork): string[] {
  const next = upgraded(designForm, old);
  const [before, after] = [answerTo(old), answerTo(next)];
  const tolerance = !old.inputs.machiningTol && next.inputs.machiningTol;
  return [
    before !== after ? `As it was, the design gave ${before}; by these rules it gives ${after}.` : '',
    tolerance ? `Its tolerance of L, ${tolerance}, is kept as the machining tolerance.` : '',
  ].filter(Boolean);
}

export function UpgradeNotice() {
  const { upgradedFrom, actions } = useDesign();
  const changes = useMemo(() => (upgradedFrom ? changesIn(upgradedFrom) : []), [upgradedFrom]);
  if (!upgradedFrom || !changes.length) return null;
  return (
    <Notice tone="info">
      <p>
        Your edit moved this design from version {upgradedFrom.version} of the rules to version{' '}
        {NEWEST_VERSION}. {changes.join(' ')}
      </p>
      <button className="no-print" onClick={actions.dismissUpgrade}>
        Dismiss
      </button>
    </Notice>
  );
}
