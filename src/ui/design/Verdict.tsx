import { verdictSentence } from '../../engine/advice/sentences.ts';
import { whyNoRing, type Assessment } from '../../engine/select/evaluate.ts';
import { Say } from '../common/Figures.tsx';
import { Banner, standingOf } from '../common/Status.tsx';

export function Verdict({ assessment }: { assessment: Assessment }) {
  const { ring, standard } = assessment.chosen;
  return (
    <Banner {...standingOf(ring)} data-verdict={ring?.verdict}>
      {ring && (
        <p>
          <strong className="nowrap">{ring.seat.part.number}</strong>{' '}
          <span className="muted">{standard.name}</span>{' '}
        </p>
      )}
      <p>
        <Say text={ring ? verdictSentence(ring) : whyNoRing(assessment)} />
      </p>
    </Banner>
  );
}
