import type { ReactNode } from 'react';
import { uncapitalised } from '../../helpers/words.ts';
import { tradeNumber, type Part } from '../../engine/standards/parts.ts';

/** A ring's number, what kind it is, and the trade number where the military one is uncertain. */
export function RingName({ part, children }: { part: Part; children?: ReactNode }) {
  const { name, standard, finishOpen, finishName } = part;
  const words = [
    standard.name,
    finishOpen && uncapitalised(finishName),
    standard.showsTrade && `also named ${tradeNumber(part)}`,
  ];
  return (
    <p>
      <strong className="nowrap">{name}</strong>{' '}
      <span className="muted">
        {words.filter(Boolean).join(', ')}
        {children}
      </span>{' '}
    </p>
  );
}
