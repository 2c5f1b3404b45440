import type { DesignWork } from './design-boxes.ts';
import { TITLE_KEYS } from './design-fields.ts';
import {
  LONGEST_GROOVE_NAME,
  MOST_GROOVES,
  nameOf,
  unusedName,
  withGrooveAt,
  withoutTitle,
  type Job,
} from './job.ts';
import { withoutBlanks } from './work.ts';

/** The edits that only a job of several grooves needs. Each acts on the groove on show. */

const ROOM_FOR_NUMBER = 4;

export function withGrooveDuplicated(job: Job): Job {
  const groove = job.grooves[job.shown];
  if (!groove) return job;
  const stem = nameOf(groove, job.shown)
    .replace(/ \d{1,2}$/, '')
    .slice(0, LONGEST_GROOVE_NAME - ROOM_FOR_NUMBER);
  return withGrooveAt(job, { ...groove, name: unusedName(job, stem, 2) }, job.shown + 1);
}

const othersIn = ({ grooves, shown }: Job) => grooves.filter((_, index) => index !== shown);

export function withGrooveMoved(job: Job, step: -1 | 1): Job {
  const groove = job.grooves[job.shown];
  const target = job.shown + step;
  return groove && job.grooves[target]
    ? withGrooveAt({ ...job, grooves: othersIn(job) }, groove, target)
    : job;
}

export function withGrooveDeleted(job: Job): Job {
  const [groove, grooves] = [job.grooves[job.shown], othersIn(job)];
  if (!groove || !grooves.length) return job;
  const deleted = [...(job.deleted ?? []), { groove, index: job.shown }].slice(-MOST_GROOVES);
  return { ...job, grooves, shown: Math.min(job.shown, grooves.length - 1), deleted };
}

/** Edits made since the deletion are kept. */
export function withDeleteUndone(job: Job): Job {
  const last = job.deleted?.at(-1);
  if (!last || job.grooves.length >= MOST_GROOVES) return job;
  return withGrooveAt({ ...job, deleted: job.deleted?.slice(0, -1) }, last.groove, last.index);
}

/** The title block takes the entries on which all the designs that give them agree. */
export function jobOfDesigns(designs: { name: string; quantity?: string; design: DesignWork }[]): Job {
  const agreed = TITLE_KEYS.map((key) => {
    const given = new Set(designs.flatMap(({ design }) => design.inputs[key]?.trim() || []));
    return [key, given.size === 1 ? [...given][0] : undefined] as const;
  });
  return {
    title: withoutBlanks(Object.fromEntries(agreed)),
    grooves: designs.map(({ name, quantity = '1', design }) => ({
      name: name.slice(0, LONGEST_GROOVE_NAME),
      quantity,
      design: withoutTitle(design),
    })),
    shown: 0,
  };
}
