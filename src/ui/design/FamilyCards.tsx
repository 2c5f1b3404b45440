import { capitalised, shortReason } from '../../engine/advice/sentences.ts';
import type { Assessment, Offer } from '../../engine/select/evaluate.ts';
import { designForm } from '../../formats/design-form.ts';
import { printFigure, printShare, say } from '../../quantities/print.ts';
import { pageOf, useUnits } from '../../state/store.ts';
import { RingPicture } from '../common/DrawingView.tsx';
import { standingOf, Status } from '../common/Status.tsx';
import { chooseFamily, choosePart } from './edits.ts';

function FamilyCard({ offer: { standard, ring, reason }, shown }: { offer: Offer; shown: boolean }) {
  const units = useUnits();
  const margin = ring?.tightest?.margin;
  // A margin beside an unrated or otherwise failed ring would read as a pass.
  const decisive = ring?.verdict === 'pass' || (ring?.verdict === 'fail' && ring.governing === ring.tightest);
  const choose = () => (ring ? choosePart(ring.seat.part) : chooseFamily(standard, pageOf(designForm).texts));
  return (
    <button className="family" data-family={standard.id} aria-pressed={shown} onClick={choose}>
      <span className="family-head">
        <RingPicture standard={standard} />
        <span>
          <strong>{capitalised(standard.name)}</strong>{' '}
          <span className="muted small">{ring?.seat.part.number ?? standard.id}</span>
        </span>
      </span>
      <span className="row spread">
        <Status {...standingOf(ring)} /> {decisive && margin && <strong>{printFigure(margin, units)}</strong>}
      </span>
      <span className="small">{say(ring ? shortReason(ring) : reason, units)}</span>
      {ring && (
        <span className="muted small groove-facts">
          <span>{printFigure(ring.seat.d, units)} deep per side</span>{' '}
          <span>{printShare(ring.remainder.area)} of shaft section left</span>
        </span>
      )}
    </button>
  );
}

export function FamilyCards({ assessment: { offers, chosen } }: { assessment: Assessment }) {
  return (
    <div className="families" role="group" aria-label="Ring families, best first">
      {offers.map((offer) => (
        <FamilyCard
          key={offer.standard.id}
          offer={offer}
          shown={offer === chosen && offer.ring !== undefined}
        />
      ))}
    </div>
  );
}
