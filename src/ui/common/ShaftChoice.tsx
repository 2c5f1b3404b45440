import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import type { Part } from '../../engine/catalogue/parts.ts';
import { length } from '../../engine/figures/figures.ts';
import { printFigure, printRange } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { Panel } from './Panel.tsx';
import { listedShaft } from './ring-links.ts';

interface Props {
  part: Part;
  chosen?: number;
  onChoose: (shaft: string) => void;
}

/** A part number alone may not fix the groove, so the user picks the shaft. */
export function ShaftChoice({ part, chosen, onChoose }: Props) {
  const units = useUnits();
  const title =
    part.sizes.length > 1
      ? `${part.number} serves two shafts. Which is yours?`
      : `${part.number} is for one shaft`;
  return (
    <Panel title={title} className="no-print">
      <div className="row">
        {part.sizes.map((size) => (
          <button
            key={size.diameter}
            className={size.diameter === chosen ? 'primary' : ''}
            aria-pressed={size.diameter === chosen}
            onClick={() => onChoose(listedShaft(size))}
          >
            {printFigure(length(size.diameter), units)} shaft, groove{' '}
            {printRange(grooveDiameter(size), units)}
          </button>
        ))}
      </div>
    </Panel>
  );
}
