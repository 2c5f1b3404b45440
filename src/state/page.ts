import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { designForm, EXAMPLES } from '../inputs/design-form.ts';
import { settled } from '../inputs/edit.ts';
import type { Form } from '../inputs/form.ts';
import { designOnShow, ifSeveral, withDesignOnShow, withGrooveCleared, type Job } from '../inputs/job.ts';
import { isBlank, newWork, type Work } from '../inputs/work.ts';
import { isJobQuery, jobContents, readJobLink, withoutShow, writeJobLink } from '../persistence/job-link.ts';
import { readLink, writeLink } from '../persistence/link.ts';
import type { Units } from '../quantities/units.ts';

/** One screen's work, and how it came to be there. These functions are pure; the store applies them. */

/** All that a screen holds of the user's. In a job, `work` is the groove on show with the job's title block. */
export interface Held<K extends string = string> {
  work: Work<K>;
  job?: Job;
}

export interface Earlier extends Held {
  replacedBy: 'link' | 'clear' | 'list';
  /** Of a damaged link that was never confirmed. They return with it. */
  warnings?: string[];
}

export interface Page<K extends string = string> extends Held<K> {
  origin: 'start' | 'draft' | 'link' | 'edited';
  /** What is wrong with the link that it came from. There is no result until the user confirms. */
  warnings: string[];
  /** The example's inputs that the user has not yet made their own. */
  borrowed?: string[];
  /** The display units that its link asked for, where they are not those that it would have had. */
  pinned?: Units;
  /** The work's own system. It stays as it was while the inputs settle none. */
  followed: Units;
  /** The work as it was before an edit brought it to the newest version. */
  upgradedFrom?: Work<K>;
  /** The user's work that this replaced, the latest first. */
  earlier: Earlier[];
}

const MOST_EARLIER = 10;

/** `picked`: the units that the user chose with the switch. */
export const displayOf = ({ pinned, followed }: Page, picked?: Units) => pinned ?? picked ?? followed;

export const isOwn = ({ origin }: Page) => origin === 'edited' || origin === 'draft';

export const heldJob = (job: Job): Held => ({ work: designOnShow(job), job });

const holding = (work: Work, job: Job | undefined): Held => ({
  work,
  job: job && withDesignOnShow(job, work),
});

/** In a job, Clear empties only the groove on show. A damaged job goes whole, since its warnings go too. */
export const cleared = ({ work, job, warnings }: Held & { warnings?: string[] }): Held => {
  const several = warnings?.length ? undefined : ifSeveral(job);
  return several ? heldJob(withGrooveCleared(several)) : { work: newWork({}, work.units) };
};

function linkTo(form: Form, { work, job }: Held, display?: Units): string {
  const several = ifSeveral(job);
  return several ? writeJobLink(several, display) : writeLink(form, work, display);
}

/** The same for the same inputs, whichever groove is on show. */
function contentsOf(form: Form, { work, job }: Held): string {
  const several = ifSeveral(job);
  return several ? jobContents(several) : writeLink(form, work);
}

/** Whether the page is still as Clear left it. */
export const isClearedFrom = (form: Form, page: Held, before: Held) =>
  ifSeveral(page.job) ? contentsOf(form, page) === contentsOf(form, cleared(before)) : isBlank(page.work);

/** The display follows the work's system at once. Its bare numbers follow the display once no box is being typed in. */
export function inStep(form: Form, page: Page, picked?: Units): Page {
  const followed = form.systemOf?.(page.work) ?? page.followed;
  const display = displayOf({ ...page, followed }, picked);
  const work = page.work.typedIn ? page.work : settled(form, page.work, display);
  return { ...page, followed, ...holding(work, page.job) };
}

export const pageWith = (work: Work, origin: Page['origin'], followed = work.units): Page => ({
  work,
  origin,
  warnings: [],
  followed,
  earlier: [],
});

/** Work that the user goes back to. */
export const pageOfEarlier = ({ work, job, warnings = [] }: Earlier, followed?: Units): Page => ({
  ...pageWith(work, 'edited', followed),
  job,
  warnings,
});

export function startPage(form: Form, localUnits: Units, display: Units): Page {
  const inputs = form === designForm ? EXAMPLES[localUnits] : {};
  return { ...pageWith(newWork(inputs, display), 'start'), borrowed: Object.keys(inputs) };
}

/** The page with `work` as the user's own. `touched` are the inputs that they changed. */
export function withEdit(page: Page, work: Work, touched: string[]): Page {
  const isUpgrade =
    page.work.version !== NEWEST_VERSION && work.version === NEWEST_VERSION && !isBlank(page.work);
  return {
    ...page,
    work,
    origin: 'edited',
    borrowed: page.borrowed?.filter((key) => !touched.includes(key) && work.inputs[key]),
    upgradedFrom: isUpgrade ? page.work : page.upgradedFrom,
  };
}

/** The page on `job`. What the page noted about one groove does not pass to another. */
export function withJob(page: Page, job: Job): Page {
  const isSameGroove = job.grooves[job.shown]?.design === page.job?.grooves[page.job.shown]?.design;
  return isSameGroove
    ? { ...page, job }
    : { ...page, ...heldJob(job), borrowed: undefined, upgradedFrom: undefined };
}

function isWorthKeeping(form: Form, page: Page, next: Page, replacedBy: Earlier['replacedBy']): boolean {
  if (ifSeveral(page.job)) return replacedBy === 'clear' || !isOwn(next) || !isClearedFrom(form, page, next);
  return (
    Boolean(page.job?.deleted?.length) || (!isBlank(page.work) && (replacedBy !== 'link' || isOwn(page)))
  );
}

/** `next` in place of `page`, whose work is kept within reach. A link displaces only a job, or work that the user typed. */
export function replacing(
  form: Form,
  page: Page | undefined,
  next: Page,
  replacedBy: Earlier['replacedBy'],
): Page {
  if (!page) return next;
  const warnings = page.warnings.length ? page.warnings : undefined;
  const all = isWorthKeeping(form, page, next, replacedBy)
    ? [
        { ...holding(settled(form, page.work, page.work.units), page.job), replacedBy, warnings },
        ...page.earlier,
      ]
    : page.earlier;
  const links = all.map((held) => contentsOf(form, held));
  const shown =
    isOwn(next) || (ifSeveral(next.job) && !next.warnings.length) ? contentsOf(form, next) : undefined;
  const earlier = all.filter(
    (_, index) => links[index] !== shown && links.indexOf(links[index] ?? '') === index,
  );
  return { ...next, earlier: earlier.slice(0, MOST_EARLIER) };
}

/** A link to work that the page already holds opens that, as the user spelled it. */
export function withLink(
  form: Form,
  page: Page | undefined,
  query: string,
  current: Units,
  picked?: Units,
): Page {
  const read: ReturnType<typeof readJobLink> =
    form === designForm && isJobQuery(query) ? readJobLink(query) : readLink(form, query);
  const { work, job, display, warnings } = read;
  const isLinked = (held: Held) =>
    withoutShow(linkTo(form, held, display)) === withoutShow(`#/${form.route}?${query}`);
  const kept = page?.earlier.find(isLinked);
  const opened =
    page && isOwn(page) && isLinked(page)
      ? page
      : replacing(
          form,
          page,
          kept ? pageOfEarlier(kept) : { ...pageWith(work, 'link', display ?? current), job, warnings },
          'link',
        );
  const own = picked ?? form.systemOf?.(opened.work) ?? opened.followed;
  return { ...opened, pinned: display === own ? undefined : display };
}

/** The page's permalink. It names the display units unless the work's own system gives the same. */
export function linkOf(form: Form, page: Page, picked?: Units): string {
  const display = displayOf(page, picked);
  const isImplied = display === 'in' && form.systemOf?.(page.work) === 'in';
  return linkTo(form, page, isImplied ? undefined : display);
}
