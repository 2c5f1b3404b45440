import type { ReactNode } from 'react';
import type { Status as CheckStatus } from '../../engine/checks/check.ts';
import { isLoaded, type RingResult } from '../../engine/select/assess-ring.ts';
import { Icon, type Tone } from './Icon.tsx';

export const STATUS_WORDS: Record<CheckStatus, string> = {
  pass: 'Pass',
  fail: 'Fail',
  unrated: 'Unrated',
  idle: 'Not entered',
};

/** A near size that no estimate covers is unrated even before there is a load to judge. */
export function standingOf(ring: RingResult | undefined) {
  const status = ring?.verdict ?? (ring?.unratedSize ? 'unrated' : undefined);
  if (ring && status === 'pass' && !isLoaded(ring)) return { tone: 'info' as const, word: 'Fits' };
  return status
    ? { tone: status, word: STATUS_WORDS[status] }
    : { tone: 'idle' as const, word: ring ? 'No load' : 'No ring' };
}

export function Status({ tone, word }: { tone: Tone; word: string }) {
  return (
    <span className={`status tone-${tone}`}>
      <Icon name={tone} />
      {word}
    </span>
  );
}

interface BannerProps {
  tone: Tone;
  word: string;
  children: ReactNode;
  'data-verdict'?: string;
  'data-inspection'?: string;
}

/** A screen's answer in a sentence. */
export function Banner({ tone, word, children, ...hooks }: BannerProps) {
  return (
    <div className={`verdict tone-${tone}`} {...hooks}>
      <Status tone={tone} word={word} /> <div>{children}</div>
    </div>
  );
}
