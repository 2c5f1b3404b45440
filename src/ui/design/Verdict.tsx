import { basisOf } from '../../engine/advice/notes.ts';
import { answerTo } from '../../engine/advice/sentences.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { Say } from '../common/Figures.tsx';
import { RingName } from '../common/RingName.tsx';
import { Banner, standingOf } from '../common/Status.tsx';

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
