import { newWork } from '../../inputs/work.ts';
import { capitalised } from '../../helpers/words.ts';
import { listedSize } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { tablesForm } from '../../inputs/forms.ts';
import { writeLink } from '../../persistence/link.ts';
import { useUnits } from '../../state/app.ts';
import { Panel } from '../primitives/Panel.tsx';
import { RingPicture } from '../ring/RingPicture.tsx';

const CALLED: Record<Standard['kind'], string> = {
  plain: 'snap ring, circlip, C-clip',
  e: 'E-clip, E-ring, side-mount ring',
  heavy: 'heavy duty snap ring',
  bowed: 'bowed snap ring',
  prong: 'prong-lock ring',
};
const IN_GERMAN: Partial<Record<Standard['kind'], string>> = {
  plain: 'Sicherungsring, Seegerring',
  e: 'Sicherungsscheibe',
};

function everydayNames({ kind, side, system }: Standard): string {
  const which = kind === 'plain' ? { shaft: 'external ', bore: 'internal ' }[side.id] : '';
  return capitalised([which + CALLED[kind], (system === 'mm' && IN_GERMAN[kind]) || []].flat().join(', '));
}

function rangeOf(standard: Standard): string {
  const { sizes, side, system } = standard;
  const ends = [sizes[0], sizes.at(-1)].map((size) => size && listedSize(standard, size)).join(' to ');
  return sizes[0]?.largest
    ? `${capitalised(side.words.on)} a ${side.id}; grooves of ${ends} ${system}`
    : `${capitalised(side.words.on)} a ${side.id} of ${ends} ${system}`;
}

/** For someone who has the part in hand, and does not know what it is called. */
export function Families({ title, families }: { title: string; families: readonly Standard[] }) {
  const units = useUnits();
  return (
    <Panel title={title}>
      <ul className="part-list pictured plain-list">
        {families.map((standard) => (
          <li key={standard.id} data-family={standard.id}>
            <a
              className="button"
              href={writeLink(tablesForm, newWork({ standard: standard.id }, units), units)}
            >
              <RingPicture standard={standard} />
              <span>
                <strong>
                  {capitalised(standard.name)}, {standard.title}
                </strong>
                <span className="small">{everydayNames(standard)}</span>
                <span className="muted small">
                  {rangeOf(standard)}. Trade series {standard.tradeSeries.slice(0, 3).join(', ')}.
                </span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
