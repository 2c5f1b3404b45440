import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import type { Part } from '../../engine/standards/parts.ts';
import { length } from '../../engine/figures/figures.ts';
import { diameterText } from '../../inputs/hand-over.ts';
import { printFigure, printRange } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Panel } from '../primitives/Panel.tsx';

interface Props {
  part: Part;
  chosen?: number;
  onChoose: (diameter: string) => void;
}

/** A part number alone may not fix the groove, so the user picks the shaft or bore. */
export function ShaftChoice({ part, chosen, onChoose }: Props) {
  const units = useUnits();
  const { side } = part.standard;
  const title =
    part.sizes.length > 1
      ? `${part.name} serves two ${side.id}s. Which is yours?`
      : `${part.name} is for one ${side.id}`;
  return (
    <Panel title={title} className="no-print">
      <div className="row">
        {part.sizes.map((size) => (
          <button
            key={size.diameter}
            className={size.diameter === chosen ? 'primary' : ''}
            aria-pressed={size.diameter === chosen}
            onClick={() => onChoose(diameterText(part.standard, size.diameter))}
          >
            {printFigure(length(size.diameter), units)} {side.id}, groove{' '}
            {printRange(grooveDiameter(size), units)}
          </button>
        ))}
      </div>
    </Panel>
  );
}
