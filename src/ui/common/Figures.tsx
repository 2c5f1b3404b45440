import { Fragment } from 'react';
import type { Figure, Phrase } from '../../engine/figures/figures.ts';
import { printFigure, printNumber, unitLabel } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { Dagger } from './Dagger.tsx';

/** A sentence with its figures in the display units. */
export function Say({ text }: { text: Phrase }) {
  const units = useUnits();
  return text.map((part, index) =>
    typeof part === 'string' ? (
      part
    ) : (
      <Fragment key={index}>
        {printFigure({ ...part, inferred: [] }, units)}
        <Dagger inferred={part.inferred} />
      </Fragment>
    ),
  );
}

/** A printed number padded to `places` decimals, so that the points in a right-aligned column line up. */
export function Aligned({ number, places }: { number: string; places: number }) {
  const [whole, decimals] = number.split('.');
  return (
    <>
      {whole}
      <span className="decimals" style={{ minWidth: `${places + 0.6}ch` }}>
        {decimals && `.${decimals}`}
      </span>
    </>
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
