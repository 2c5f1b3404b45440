import type { Assessment } from '../../engine/evaluate.ts';
import { notesOn } from '../../engine/notes.ts';
import { remediesFor } from '../../engine/remedies.ts';
import { Say } from '../shared/Figures.tsx';
import { Notice } from '../shared/Notice.tsx';
import { choosePart } from './edits.ts';

/** What would fix a failure, and the cautions. */
export function Advice({ assessment }: { assessment: Assessment }) {
  const { ring } = assessment.chosen;
  const remedies = remediesFor(assessment);
  const cautions = ring ? notesOn(ring).filter(({ level }) => level === 'caution') : [];
  return (
    <>
      {remedies.length > 0 && (
        <Notice tone="info">
          <h2>What would fix it</h2>
          <ul>
            {remedies.map(({ text, part }, index) => (
              <li key={index}>
                <Say text={text} />{' '}
                {part && (
                  <button className="no-print" onClick={() => choosePart(part)}>
                    Use {part.number}
                  </button>
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {cautions.length > 0 && (
        <Notice tone="caution">
          <ul className="plain-list" aria-label="Cautions">
            {cautions.map(({ text }, index) => (
              <li key={index}>
                <Say text={text} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
