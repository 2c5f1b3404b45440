import { capitalised } from '../../helpers/words.ts';
import { MARGINS_DIFFER } from '../../engine/advice/rating-basis.ts';
import { shortReason } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/design/design.ts';
import { rulesOf } from '../../engine/design/versions.ts';
import { SHAFT_CHECKS } from '../../engine/checks/shaft/shaft-strength.ts';
import { checkOf, estimatesOf, type RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { makesFirstChoice } from '../../engine/select/first-choice.ts';
import type { Offer } from '../../engine/select/offers.ts';
import { SYSTEM_NAMES, systemOf } from '../../engine/select/system.ts';
import { withFamily, withSystem } from '../../inputs/design-actions.ts';
import { printFigure, say } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Segmented } from '../primitives/Segmented.tsx';
import { standingOf, Status } from '../primitives/Status.tsx';
import { useDesign } from './use-design.ts';
import { RingPicture } from '../ring/RingPicture.tsx';

function FamilyCard({ ring, shown }: { ring: RingResult; shown: boolean }) {
  const units = useUnits();
  const { standard, part, d } = ring.seat;
  const margin = ring.tightest?.margin;
  // A margin beside an unrated or otherwise failed ring would read as a pass.
  const decisive = ring.verdict === 'pass' || (ring.verdict === 'fail' && ring.governing === ring.tightest);
  const shaftChecks = SHAFT_CHECKS.flatMap((id) => checkOf(ring, id) ?? []);
  const isShaftUnrated = shaftChecks.some(({ status }) => status === 'unrated');
  const [shaft] = shaftChecks.flatMap(({ capacity }) => capacity ?? []).sort((a, b) => a.value - b.value);
  const { actions } = useDesign();
  const choose = () => actions.change((work) => withFamily(work, standard.id));
  return (
    <button className="family" data-family={standard.id} aria-pressed={shown} onClick={choose}>
      <span className="family-head">
        <strong>{capitalised(standard.name)}</strong> <RingPicture standard={standard} />
        <span className="muted small">{part.name}</span>
      </span>
      <span className="row spread">
        <Status {...standingOf(ring)} /> {decisive && margin && <strong>{printFigure(margin, units)}</strong>}
      </span>
      <span className="small">{say(shortReason(ring), units)}</span>
      {isShaftUnrated && <span className="small">Shaft strength unrated</span>}
      {shaft && !isShaftUnrated && (
        <span className="small">
          Shaft factor {printFigure(shaft, units)}, needs&nbsp;
          {ring.seat.design.shaftFactor ?? DEFAULTS.shaftFactor}
        </span>
      )}
      <span className="muted small">
        {printFigure(d, units)} deep{estimatesOf(ring).length > 0 && '; by estimate'}
      </span>
    </button>
  );
}

function OtherFamilies({ offers }: { offers: Offer[] }) {
  const units = useUnits();
  return (
    <details className="other-families">
      <summary>Not available in this size ({offers.length})</summary>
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

function Cards({ offers, chosen }: { offers: Offer[]; chosen: Offer }) {
  return (
    <div className="families">
      {offers.map(
        ({ standard, ring }) =>
          ring && <FamilyCard key={standard.id} ring={ring} shown={ring === chosen.ring} />,
      )}
    </div>
  );
}

const SYSTEM_OPTIONS = { inch: 'Inch', metric: 'Metric' };

export function FamilyCards({ assessment: { design, offers, chosen } }: { assessment: Assessment }) {
  const alternatives = offers.filter(({ alternative }) => alternative);
  const absent = offers.filter(({ ring }) => !ring);
  const system = systemOf(design);
  const { actions } = useDesign();
  return (
    <div role="group" aria-label="Ring families, best first">
      <Cards offers={offers.filter(({ alternative }) => !alternative)} chosen={chosen} />
      <div className="family-foot">
        {alternatives.length > 0 && (
          <details className="alternatives" open={chosen.alternative || undefined}>
            <summary>Alternatives ({alternatives.length})</summary>
            <Cards offers={alternatives} chosen={chosen} />
            {alternatives.some(({ standard }) => standard.system !== system) && (
              <p className="muted small">{MARGINS_DIFFER}</p>
            )}
          </details>
        )}
        {absent.length > 0 && <OtherFamilies offers={absent} />}
        {makesFirstChoice(design) && (
          <Segmented
            label="Ring system"
            options={SYSTEM_OPTIONS}
            value={SYSTEM_NAMES[system]}
            onChange={(chosen) => actions.change((work) => withSystem(work, chosen))}
          />
        )}
        {rulesOf(design).order !== 'first-choice' && (
          <button className="quiet" onClick={() => actions.set({})}>
            Check by today’s rules
          </button>
        )}
      </div>
    </div>
  );
}
