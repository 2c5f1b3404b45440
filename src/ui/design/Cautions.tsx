import { cautionsOn } from '../../engine/advice/cautions.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { Say } from '../primitives/Figures.tsx';
import { Notice } from '../primitives/Notice.tsx';

export function Cautions({ ring }: { ring: RingResult }) {
  const cautions = cautionsOn(ring);
  if (!cautions.length) return null;
  return (
    <Notice tone="caution">
      <ul className="plain-list" aria-label="Cautions">
        {cautions.map((text, index) => (
          <li key={index}>
            <Say text={text} />
          </li>
        ))}
      </ul>
    </Notice>
  );
}
