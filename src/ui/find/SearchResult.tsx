import { descriptionOf, specificationOf } from '../../engine/advice/specification.ts';
import { partsOf, type Part } from '../../engine/catalogue/parts.ts';
import { listedDesign } from '../../engine/catalogue/seat.ts';
import { type Size, capitalised } from '../../engine/catalogue/sizes.ts';
import { length, phrase } from '../../engine/figures/figures.ts';
import type { PartSearch } from '../../engine/names/read-name.ts';
import { assessRing } from '../../engine/select/assess-ring.ts';
import { findForm, tablesForm } from '../../formats/forms.ts';
import { writeLink } from '../../formats/link.ts';
import { printFigure, say } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { RingPicture } from '../common/RingPicture.tsx';
import { Facts } from '../common/Figures.tsx';
import { GrooveLimits } from '../common/GrooveLimits.tsx';
import type { Tone } from '../common/Icon.tsx';
import { Notice } from '../common/Notice.tsx';
import { Panel } from '../common/Panel.tsx';
import { designLink, inspectLink, workInProgress } from '../common/ring-links.ts';

const STANDINGS: Record<PartSearch['kind'], { tone: Tone; word: string; list: string }> = {
  active: { tone: 'info', word: 'Found', list: 'The same size in other finishes' },
  inactive: { tone: 'caution', word: 'Inactive', list: 'Substitutes' },
  trade: { tone: 'info', word: 'Trade number', list: 'This size in each finish' },
  family: { tone: 'info', word: 'Family', list: '' },
  missing: { tone: 'caution', word: 'No such part', list: 'The nearest that exist' },
  'not-covered': { tone: 'caution', word: 'Not covered', list: '' },
  unreadable: { tone: 'idle', word: 'Not found', list: '' },
};

export const searchStanding = ({ kind }: PartSearch) => ({
  tone: STANDINGS[kind].tone,
  word: STANDINGS[kind].word,
});

function PartList({ title, parts }: { title: string; parts: Part[] }) {
  const units = useUnits();
  if (!parts.length) return null;
  return (
    <Panel title={title}>
      <ul className="part-list plain-list">
        {parts.map(({ number, finishName, sizes }) => (
          <li key={number}>
            <a className="button" href={writeLink(findForm, { q: number }, units)}>
              <strong>{number}</strong>{' '}
              <span className="muted small">
                {finishName}; {sizes.map(({ diameter }) => printFigure(length(diameter), units)).join(' or ')}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function GroovePanel({ part, size }: { part: Part; size: Size }) {
  const units = useUnits();
  return (
    <Panel title={say(phrase`Groove on a ${length(size.diameter)} shaft`, units)}>
      <GrooveLimits ring={assessRing(listedDesign(part.standard, size), part, size)} />
      <div className="row no-print">
        <a className="button primary" href={designLink(part, size, units, workInProgress())}>
          Design with {part.number}
        </a>
        <a className="button" href={inspectLink(part, size, units)}>
          Check a cut groove
        </a>
      </div>
    </Panel>
  );
}

function PartDetails({ part }: { part: Part }) {
  const { standard, sizes } = part;
  // The clearance depends on the shaft, so the larger shaft's stands for both.
  const size = sizes.at(-1) ?? sizes[0];
  return (
    <>
      {sizes.length > 1 && (
        <Notice tone="caution">
          <p>This ring serves two shafts. Choose the groove for yours.</p>
        </Notice>
      )}
      <div className="part-details">
        <Panel title={`${part.number}: ${capitalised(standard.name)}`}>
          <div className="part-head">
            <RingPicture standard={standard} size={size} />
            <p className="small">{descriptionOf(standard).usage[0]}</p>
          </div>
          <Facts lines={specificationOf(part, size)} />
        </Panel>
        <div className="stack">
          {sizes.map((entry) => (
            <GroovePanel key={entry.diameter} part={part} size={entry} />
          ))}
        </div>
      </div>
    </>
  );
}

export function SearchResult({ found }: { found: PartSearch }) {
  const units = useUnits();
  const { list } = STANDINGS[found.kind];
  const [first] = found.parts;
  if (found.kind === 'family') {
    return (
      <p>
        <a className="button" href={writeLink(tablesForm, { standard: found.standard.id }, units)}>
          See every {found.standard.id} size
        </a>
      </p>
    );
  }
  if (found.kind === 'active') {
    const [part] = found.parts;
    return (
      <>
        <PartDetails part={part} />
        <PartList title={list} parts={partsOf(part.sizes[0]).filter((other) => other !== part)} />
      </>
    );
  }
  return (
    <>
      <PartList title={list} parts={found.parts} />
      {first && found.kind !== 'missing' && <PartDetails part={first} />}
    </>
  );
}
