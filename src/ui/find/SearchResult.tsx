import { newWork } from '../../inputs/work.ts';
import { NEWEST_VERSION } from '../../engine/design/versions.ts';
import { designForm } from '../../inputs/design-form.ts';
import { designOfRing, inspectionOfRing } from '../../inputs/hand-over.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { capitalised } from '../../helpers/words.ts';
import { descriptionOf, specificationOf } from '../../engine/advice/specification.ts';
import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import { partIn, partsOf, type Part } from '../../engine/standards/parts.ts';
import { listedDesign } from '../../engine/design/seat.ts';
import { type Size } from '../../engine/catalogue/sizes.ts';
import { standards } from '../../engine/standards/index.ts';
import { listedFor, isListed } from '../../engine/checks/size.ts';
import { phrase } from '../../engine/figures/figures.ts';
import { aRingOf, renamed, ringNamed, ringTitle, type NameReading } from '../../engine/names/reading.ts';
import { assessRing } from '../../engine/select/assess-ring.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import { findForm } from '../../inputs/forms.ts';
import { writeLink } from '../../persistence/link.ts';
import { candidateInputs, settleRing } from '../../inputs/named-ring.ts';
import { printRange, say } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import { useUnits } from '../../state/app.ts';
import { Facts } from '../primitives/Figures.tsx';
import { GrooveLimits } from '../ring/GrooveLimits.tsx';
import type { Tone } from '../primitives/Icon.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { OwnUnitsOffer } from '../ring/OwnUnitsOffer.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { RingPicture } from '../ring/RingPicture.tsx';
import { Families } from './Families.tsx';

const STANDINGS: Record<NameReading['kind'], { tone: Tone; word: string; list?: string }> = {
  active: { tone: 'info', word: 'Found', list: 'The same size in other finishes' },
  inactive: { tone: 'caution', word: 'Inactive', list: 'Substitutes' },
  trade: { tone: 'info', word: 'Trade number', list: 'This size in each finish' },
  described: { tone: 'info', word: 'Found', list: 'This size in each finish' },
  question: { tone: 'caution', word: 'Question' },
  family: { tone: 'info', word: 'Family' },
  undecoded: { tone: 'caution', word: 'Question' },
  missing: { tone: 'caution', word: 'No such part', list: 'The nearest that exist' },
  'not-covered': { tone: 'caution', word: 'Not covered', list: 'The nearest in these tables' },
  other: { tone: 'idle', word: 'Not a ring' },
  unreadable: { tone: 'idle', word: 'Not found' },
};

export const searchStanding = ({ kind }: NameReading) => ({
  tone: STANDINGS[kind].tone,
  word: STANDINGS[kind].word,
});

/** The part to show: in the finish that the name gives, or else the one that is assumed. */
function partOf(found: NameReading) {
  const ring = ringNamed(found);
  const isOneRing = ring ?? found.kind === 'inactive';
  const { inputs, caution, question, beforeRating, unrated } = isOneRing
    ? settleRing(found, {}, NEWEST_VERSION)
    : {};
  const finish = valueOf(designFields.finish, inputs?.finish, 'in');
  const settled = valueOf(designFields.part, inputs?.part, 'in');
  const part = settled && finish ? partIn(settled.sizes[0], finish) : (settled ?? ring);
  const assumed = part?.finishOpen && !finish && !question && `${part.finishName} is assumed.`;
  return {
    part,
    doubt: question ?? unrated ?? beforeRating,
    remarks: [question, caution, unrated, assumed].filter(Boolean),
  };
}

export function searchSentence(found: NameReading): string {
  const { part, remarks } = partOf(found);
  const active = part?.finishOpen
    ? `${part.name} is ${aRingOf(part.standard)}.`
    : `${part?.name} is a current part number.`;
  return [found.message ?? active, ...remarks].join(' ');
}

const seatsOf = ({ sizes }: Part, units: Units) =>
  sizes.map((size) => say(listedFor(size), units)).join(' or ');

function PartList({ title, parts }: { title?: string; parts: Part[] }) {
  const units = useUnits();
  if (!parts.length) return null;
  return (
    <Panel title={title}>
      <ul className="part-list plain-list">
        {parts.map((part) => (
          <li key={part.number}>
            <a className="button" href={writeLink(findForm, newWork({ q: part.name }, units))}>
              <strong>{part.name}</strong>{' '}
              <span className="muted small">
                {!part.finishOpen && `${part.finishName}; `}
                {seatsOf(part, units)}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Readings({ found }: { found: NameReading }) {
  const { candidates = [] } = found;
  const units = useUnits();
  if (!candidates.length) return null;
  return (
    <Panel title="Which do you mean?">
      <ul className="part-list pictured plain-list">
        {candidates.map(({ part, sense }) => (
          <li key={part.number}>
            <a className="button" href={writeLink(findForm, newWork({ q: renamed(found, part) }, units))}>
              <RingPicture standard={part.standard} />
              <span>
                <strong>{ringTitle(part)}</strong>
                <span className="small">If {sense}</span>
                <span className="muted small">
                  {capitalised(aRingOf(part.standard))} of {seatsOf(part, part.standard.system)}; groove{' '}
                  {printRange(grooveDiameter(part.sizes[0]), part.standard.system)}
                </span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

interface Named {
  part: Part;
  /** The shaft or bore that the name gave. */
  diameter?: number;
  doubt?: string;
}

function GroovePanel({ part, size, diameter, doubt }: Named & { size: Size }) {
  const { side } = part.standard;
  const named = { part, size, doubt, diameter: candidateInputs({ part, diameter })[side.keys.diameter] };
  const units = useUnits();
  return (
    <Panel title={say(phrase`Groove ${side.words.on} a ${listedFor(size)} ${side.id}`, units)}>
      <GrooveLimits ring={assessRing(listedDesign(part.standard, size), part, size)} />
      <div className="row no-print">
        <a className="button primary" href={writeLink(designForm, designOfRing(named))}>
          Design with {part.name}
        </a>
        <a className="button" href={writeLink(inspectForm, inspectionOfRing(named))}>
          Check a cut groove
        </a>
        <OwnUnitsOffer standard={part.standard} />
      </div>
    </Panel>
  );
}

function PartDetails({ part, diameter, doubt }: Named) {
  const { standard } = part;
  const given = part.sizes.find((entry) => diameter && isListed(entry, diameter));
  const sizes: Part['sizes'] = given ? [given] : part.sizes;
  // The clearance depends on the shaft, so the larger shaft's stands for both.
  const size = sizes.at(-1) ?? sizes[0];
  return (
    <>
      {sizes.length > 1 && (
        <Notice tone="caution">
          <p>This ring serves two {standard.side.id}s. Choose the groove for yours.</p>
        </Notice>
      )}
      <div className="part-details">
        <Panel title={`${part.name}: ${capitalised(standard.name)}`}>
          <div className="part-head">
            <RingPicture standard={standard} size={size} />
            <p className="small">{descriptionOf(standard).usage[0]}</p>
          </div>
          <Facts lines={specificationOf(part, size)} />
        </Panel>
        <div className="stack">
          {sizes.map((entry) => (
            <GroovePanel key={entry.diameter} part={part} size={entry} diameter={diameter} doubt={doubt} />
          ))}
        </div>
      </div>
    </>
  );
}

export function SearchResult({ found }: { found: NameReading }) {
  const { kind, candidates, families } = found;
  const { list } = STANDINGS[kind];
  if (candidates) return <Readings found={found} />;
  if (families) return <Families title="See the sizes" families={families} />;
  if (kind === 'unreadable') return <Families title="The rings in these tables" families={standards} />;
  const { part, doubt } = partOf(found);
  if (!part || kind === 'inactive') {
    return (
      <>
        <PartList title={list} parts={found.parts} />
        {part && <PartDetails part={part} doubt={doubt} />}
      </>
    );
  }
  // A metric ring has one number for all its finishes.
  const numbered = partsOf(part.sizes[0]).filter(
    (other) => !other.finishOpen && (kind !== 'active' || other !== part),
  );
  return (
    <>
      <PartDetails part={part} diameter={found.diameter} doubt={doubt} />
      <PartList title={list} parts={numbered} />
    </>
  );
}
