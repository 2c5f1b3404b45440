import { memoize } from '../helpers/memoize.ts';
import type { DesignTexts, DesignWork } from './design-boxes.ts';
import { TITLE_KEYS } from './design-fields.ts';
import { entriesOf, newWork, type Texts } from './work.ts';

export const MOST_GROOVES = 50;
export const LONGEST_GROOVE_NAME = 60;

/** The name and quantity are as typed. The design has no title block of its own. */
export interface Groove {
  name: string;
  quantity: string;
  design: DesignWork;
}

/** A list of designs under one title block, which also names it. */
export interface Job {
  title: DesignTexts;
  grooves: readonly Groove[];
  /** The index of the groove on show. */
  shown: number;
  /** What Undo can put back, the latest last. Only a draft keeps these. */
  deleted?: readonly { groove: Groove; index: number }[];
}

/** A job of one groove is shown, linked and saved as a single design. */
export const ifSeveral = (job: Job | undefined) => (job && job.grooves.length > 1 ? job : undefined);

export const isTitleKey = (key: string) => (TITLE_KEYS as readonly string[]).includes(key);

export const titleIn = (inputs: Texts): DesignTexts =>
  Object.fromEntries(entriesOf(inputs).filter(([key]) => isTitleKey(key)));

/** The same design always gives the same object, so whatever is memoised on it is shared. */
export const withoutTitle = memoize((design: DesignWork): DesignWork => {
  const entries = entriesOf(design.inputs);
  const own = entries.filter(([key]) => !isTitleKey(key));
  return own.length === entries.length ? design : { ...design, inputs: Object.fromEntries(own) };
});

export const withTitle = (design: DesignWork, title: DesignTexts): DesignWork => ({
  ...design,
  inputs: { ...design.inputs, ...title },
});

export const designOnShow = ({ title, grooves, shown }: Job) =>
  withTitle(grooves[shown]?.design ?? newWork({}, 'in'), title);

export const withGrooveOnShow = (job: Job, changes: Partial<Groove>): Job => ({
  ...job,
  grooves: job.grooves.map((groove, index) => (index === job.shown ? { ...groove, ...changes } : groove)),
});

/** The form edits the groove on show and the title block together, as one design. */
export const withDesignOnShow = (job: Job, design: DesignWork): Job => ({
  ...withGrooveOnShow(job, { design: withoutTitle(design) }),
  title: titleIn(design.inputs),
});

export const withGrooveCleared = (job: Job): Job =>
  withGrooveOnShow(job, { design: newWork({}, designOnShow(job).units) });

export const nameOf = ({ name }: Pick<Groove, 'name'>, index: number) => name.trim() || `Groove ${index + 1}`;

export const jobOfOne = (design: DesignWork): Job => ({
  title: titleIn(design.inputs),
  grooves: [{ name: 'Groove 1', quantity: '1', design: withoutTitle(design) }],
  shown: 0,
});

/** Puts a groove in at `index`, and on show. A full job stays as it is. */
export function withGrooveAt(job: Job, groove: Groove, index: number): Job {
  const { grooves } = job;
  if (grooves.length >= MOST_GROOVES) return job;
  const shown = Math.min(index, grooves.length);
  return { ...job, grooves: [...grooves.slice(0, shown), groove, ...grooves.slice(shown)], shown };
}

/** The first of the numbered names, counting from `from`, that no groove has. */
export function unusedName({ grooves }: Job, stem: string, from: number): string {
  let number = from;
  while (grooves.some(({ name }) => name.trim() === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function withGrooveAdded(job: Job): Job {
  const { length } = job.grooves;
  const design = newWork({}, designOnShow(job).units);
  return withGrooveAt(job, { name: unusedName(job, 'Groove', length + 1), quantity: '1', design }, length);
}
