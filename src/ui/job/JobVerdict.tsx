import { inWords } from '../../helpers/words.ts';
import type { Schedule } from '../../outputs/schedule.ts';
import { Status } from '../primitives/Status.tsx';
import { STANDINGS } from './standing.ts';

const MOST_NAMED = 3;

function sentenceOf({ verdict, lines }: Schedule): string {
  if (verdict === 'pass')
    return lines.length > 2 ? `All ${lines.length} grooves pass.` : 'Every groove passes.';
  const passes = lines.filter(({ answer }) => answer.status === 'pass').length;
  const worst = lines.filter(({ answer }) => answer.status === verdict).map(({ name }) => name);
  const more = worst.length > MOST_NAMED ? [`${worst.length - MOST_NAMED} more`] : [];
  const names = inWords([...worst.slice(0, MOST_NAMED), ...more]);
  return `${passes} of ${lines.length} grooves ${passes === 1 ? 'passes' : 'pass'}. See ${names}.`;
}

export function JobVerdict({ schedule }: { schedule: Schedule }) {
  const { tone, word } = STANDINGS[schedule.verdict];
  return (
    <p className="job-verdict" data-job-verdict={schedule.verdict}>
      <Status tone={tone} word={`Job: ${word}`} /> <span>{sentenceOf(schedule)}</span>
    </p>
  );
}
