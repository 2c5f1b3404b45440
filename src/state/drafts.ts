import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { settled } from '../inputs/edit.ts';
import { impliedVersion, type Form } from '../inputs/form.ts';
import { designOnShow } from '../inputs/job.ts';
import { restoreDraft, type Draft } from '../persistence/draft.ts';
import { isKnownJob } from '../persistence/stored-job.ts';
import { isWorkOf, parseJson } from '../persistence/stored.ts';
import type { Browser } from './browser.ts';
import { isOwn, pageWith, type Page } from './page.ts';
import { DESIGNS, newId, StorageError, type Records } from './storage.ts';

/** A screen's work in progress. Each tab keeps its own, and the last that was edited in any tab opens on the next visit. */

const keyOf = (form: Form) => `draft:${form.route}`;

/** One that cannot be read moves to the saved designs, where it can be downloaded. */
export function readDraft(form: Form, records: Records, { shared }: Browser): Draft | undefined {
  const text = records.read(keyOf(form));
  if (text === null) return undefined;
  const { record, problem } = restoreDraft(form, parseJson(text));
  if (record) return record;
  shared.write(DESIGNS + newId(), text);
  records.remove(keyOf(form));
  const why = problem === 'newer' ? 'is from a newer version of Ringseat' : 'is damaged';
  throw new StorageError(`Your last work in progress ${why}, so it was not opened. It is kept under Saved.`);
}

export function pageOfDraft(form: Form, draft: Draft): Page {
  const {
    version,
    units,
    inputs,
    aside,
    reading,
    typedIn,
    edited,
    route,
    pinned,
    borrowed,
    job,
    earlier = [],
  } = draft;
  const typed = job ? designOnShow(job) : { version, units, inputs, aside, reading, typedIn };
  const work = settled(form, { ...typed, version: impliedVersion(form, typed) }, typed.units);
  return {
    ...pageWith(work, edited ? 'draft' : 'link'),
    // A draft of version 1 or 2 has no route, and its units were also the display's.
    pinned: route ? pinned : units,
    borrowed,
    job,
    earlier: earlier.filter((entry) => isWorkOf(form, entry.work) && (!entry.job || isKnownJob(entry.job))),
  };
}

function draftOf(form: Form, page: Page): Draft {
  const { work, job, pinned, borrowed } = page;
  // A draft holds no warnings, so a damaged link would come back from one as if it were whole.
  const earlier = page.earlier.filter(({ warnings }) => !warnings);
  // An older release must not open one groove as if it were all, and then write over the job.
  const version = job ? NEWEST_VERSION : work.version;
  return { ...work, version, job, edited: isOwn(page), route: form.route, pinned, borrowed, earlier };
}

/** A draft that could not be written must not be taken for the latest, so the old one goes. */
export function writeTabDraft(form: Form, page: Page, entry: string | undefined, { tab }: Browser): void {
  tab.remove(keyOf(form));
  tab.write(keyOf(form), JSON.stringify({ ...draftOf(form, page), entry }));
}

/** The text that was last written for each screen. Checking a job again on every keystroke would be slow. */
const lastShared = new Map<Form, string>();

/** Merely opening a link never replaces work that the user typed. */
export function writeSharedDraft(form: Form, page: Page, browser: Browser): void {
  const isKnown = isOwn(page) && browser.shared.read(keyOf(form)) === lastShared.get(form);
  const held = isKnown ? undefined : readDraft(form, browser.shared, browser);
  if (!isOwn(page) && held?.edited) return;
  const text = JSON.stringify(draftOf(form, page));
  browser.shared.write(keyOf(form), text);
  lastShared.set(form, text);
}
