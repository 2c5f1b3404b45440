import { basisOf } from '../../engine/advice/rating-basis.ts';
import { answerTo } from '../../engine/advice/sentences.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { Say } from '../primitives/Figures.tsx';
import { RingName } from './RingName.tsx';
import { Banner, standingOf } from '../primitives/Status.tsx';

export function Verdict({ assessment }: { assessment: Assessment }) {
  const { ring } = assessment.chosen;
  const basis = ring && basisOf(ring.seat);
  return (
    <Banner {...standingOf(ring)} data-verdict={ring?.verdict}>
      {ring && <RingName part={ring.seat.part} />}
      <p>
        <Say text={answerTo(assessment)} />
      </p>
      {basis && <p className="muted small">{basis}</p>}
    </Banner>
  );
}
