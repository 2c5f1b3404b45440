import { Fragment } from 'react';
import type { Figure, Phrase } from '../../engine/figures/figures.ts';
import { printFigure, printNumber, unitLabel, wordsBefore } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Dagger } from './Dagger.tsx';

/** A sentence with its figures in the display units. */
export function Say({ text }: { text: Phrase }) {
  const units = useUnits();
  return text.map((part, index) =>
    typeof part === 'string' ? (
      wordsBefore(part, text[index + 1], units)
    ) : (
      <span key={index} className="nowrap">
        {printFigure({ ...part, inferred: [] }, units)}
        <Dagger inferred={part.inferred} />
      </span>
    ),
  );
}

/** A printed number padded to `places` decimals, so that the points in a right-aligned column line up. */
export function Aligned({ number, places }: { number: string; places: number }) {
  const decimals = number.split('.')[1] ?? '';
  const padding = `${places && !decimals ? '.' : ''}${'0'.repeat(places - decimals.length)}`;
  return (
    <span className="decimals" data-padding={padding}>
      {number}
    </span>
  );
}

/** A figure in a table column, with its unit in a slot of its own. */
export function Amount({ figure }: { figure: Figure | undefined }) {
  const units = useUnits();
  if (!figure) return null;
  return (
    <>
      {printNumber(figure, units)}
      <span className="unit">
        {figure.role === 'margin' ? '×' : unitLabel(figure.kind, units)}
        <Dagger inferred={figure.inferred} />
      </span>
    </>
  );
}

export function Facts({ lines }: { lines: { label: string; text: Phrase }[] }) {
  return (
    <dl className="facts">
      {lines.map(({ label, text }) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>
            <Say text={text} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
