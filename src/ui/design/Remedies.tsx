import { remediesFor } from '../../engine/advice/remedies.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { Say } from '../common/Figures.tsx';
import { Notice } from '../common/Notice.tsx';
import { choosePart } from './edits.ts';

export function Remedies({ assessment }: { assessment: Assessment }) {
  const remedies = remediesFor(assessment);
  if (!remedies.length) return null;
  return (
    <Notice tone="info">
      <h2>What would fix it</h2>
      <ul>
        {remedies.map(({ text, part }, index) => (
          <li key={index}>
            <Say text={text} />{' '}
            {part && (
              <button className="no-print" onClick={() => choosePart(part)}>
                Use {part.name}
              </button>
            )}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
