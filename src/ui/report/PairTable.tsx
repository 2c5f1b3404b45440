import { Fragment } from 'react';
import type { Phrase } from '../../engine/figures/figures.ts';
import { say } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';

interface Props {
  lines: { label: string; text: Phrase }[];
  /** How many lists stand side by side. Each is read downward. */
  across?: number;
  className?: string;
}

export function PairTable({ lines, across = 1, className = '' }: Props) {
  const units = useUnits();
  const height = Math.ceil(lines.length / across);
  return (
    <table className={`pairs ${className}`}>
      <tbody>
        {Array.from({ length: height }, (_, row) => (
          <tr key={row}>
            {lines
              .filter((_, index) => index % height === row)
              .map(({ label, text }, column) => (
                <Fragment key={column}>
                  <th scope="row">{label}</th>
                  <td>{say(text, units)}</td>
                </Fragment>
              ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
