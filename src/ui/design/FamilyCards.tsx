import { shortReason } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/catalogue/design.ts';
import { capitalised } from '../../engine/catalogue/sizes.ts';
import { SHAFT_CHECKS } from '../../engine/checks/shaft/shaft-strength.ts';
import { type RingResult, checkOf } from '../../engine/select/assess-ring.ts';
import type { Assessment, Offer } from '../../engine/select/evaluate.ts';
import { designForm } from '../../formats/design-form.ts';
import { printFigure, say } from '../../quantities/print.ts';
import { edit, useUnits } from '../../state/store.ts';
import { standingOf, Status } from '../common/Status.tsx';
import { chooseFamily, choosePart } from './edits.ts';
import { useSecondaryParts } from './use-secondary-parts.ts';

function FamilyCard({ ring, shown }: { ring: RingResult; shown: boolean }) {
  const units = useUnits();
  const { parts } = useSecondaryParts();
  const { standard, part, d } = ring.seat;
  const margin = ring.tightest?.margin;
  // A margin beside an unrated or otherwise failed ring would read as a pass.
  const decisive = ring.verdict === 'pass' || (ring.verdict === 'fail' && ring.governing === ring.tightest);
  const [shaft] = SHAFT_CHECKS.flatMap((id) => checkOf(ring, id)?.capacity ?? []).sort(
    (a, b) => a.value - b.value,
  );
  const choose = () => (part.finishOpen ? chooseFamily(standard) : choosePart(part));
  return (
    <button className="family" data-family={standard.id} aria-pressed={shown} onClick={choose}>
      <span className="family-head">
        <strong>{capitalised(standard.name)}</strong>{' '}
        {parts ? <parts.RingPicture standard={standard} /> : <span className="picture" />}
        <span className="muted small">{part.name}</span>
      </span>
      <span className="row spread">
        <Status {...standingOf(ring)} /> {decisive && margin && <strong>{printFigure(margin, units)}</strong>}
      </span>
      <span className="small">{say(shortReason(ring), units)}</span>
      {shaft && (
        <span className="small">
          Shaft factor {printFigure(shaft, units)}, needs&nbsp;
          {ring.seat.design.shaftFactor ?? DEFAULTS.shaftFactor}
        </span>
      )}
      <span className="muted small">{printFigure(d, units)} deep</span>
    </button>
  );
}

function OtherFamilies({ offers }: { offers: Offer[] }) {
  const units = useUnits();
  return (
    <details className="other-families">
      <summary>
        {offers.length} {offers.length === 1 ? 'other has' : 'others have'} no ring: why not
      </summary>
      <ul className="plain-list small">
        {offers.map(({ standard, reason = [] }) => (
          <li key={standard.id} data-family={standard.id}>
            <strong>
              {capitalised(standard.name)}, {standard.title}.
            </strong>{' '}
            {say(reason, units)}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function FamilyCards({ assessment: { design, offers, chosen } }: { assessment: Assessment }) {
  const others = offers.filter(({ ring }) => !ring);
  return (
    <div role="group" aria-label="Ring families, best first">
      <div className="families">
        {offers.map(
          ({ standard, ring }) =>
            ring && <FamilyCard key={standard.id} ring={ring} shown={ring === chosen.ring} />,
        )}
      </div>
      <div className="family-foot">
        {others.length > 0 && <OtherFamilies offers={others} />}
        {design.released && (
          <button className="quiet" onClick={() => edit(designForm, {})}>
            Compare with the plain and metric rings
          </button>
        )}
      </div>
    </div>
  );
}
