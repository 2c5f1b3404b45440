import { createStore } from 'zustand/vanilla';
import { messageOf } from '../helpers/errors.ts';
import { designForm } from '../inputs/design-form.ts';
import { settled, typed } from '../inputs/edit.ts';
import type { Fields, Form, KeyOf } from '../inputs/form.ts';
import { formAt } from '../inputs/forms.ts';
import { jobOfOne, withDesignOnShow, type Job } from '../inputs/job.ts';
import { newWork, type Texts, type Work } from '../inputs/work.ts';
import { splitFragment } from '../persistence/link.ts';
import { unitsSchema } from '../persistence/stored.ts';
import type { Units } from '../quantities/units.ts';
import type { Browser } from './browser.ts';
import { pageOfDraft, readDraft, writeSharedDraft, writeTabDraft } from './drafts.ts';
import {
  cleared,
  displayOf,
  heldJob,
  inStep,
  linkOf,
  pageOfEarlier,
  replacing,
  startPage,
  withEdit,
  withJob,
  withLink,
  type Earlier,
  type Held,
  type Page,
} from './page.ts';
import { markOfReplaced, noteReplaced } from './replaced-addresses.ts';
import { newId } from './storage.ts';

export interface AppState {
  route: string;
  /** Of the screens that have been opened. Only inputs are held; every result is derived from them. */
  pages: Partial<Record<string, Page>>;
  /** The display units that the user chose. Until then the display follows the work on show. */
  picked?: Units;
  /** The display of a screen that has no work of its own. */
  lastDisplay: Units;
  storageProblem?: string;
}

export function displayIn({ route, pages, picked, lastDisplay }: AppState): Units {
  const page = pages[route];
  return page ? displayOf(page, picked) : (picked ?? lastDisplay);
}

const PICKED_UNITS = 'units';

/** One tab's app: the only writer of its work, its drafts and its address. */
export function createApp(browser: Browser) {
  const { address, shared, tab, localUnits } = browser;
  const store = createStore<AppState>(() => ({
    route: designForm.route,
    pages: {},
    lastDisplay: localUnits,
  }));
  const { getState, setState } = store;
  const reported = new Set<string>();
  /** The history entry that is on show, and the fragment that the store last read from it or wrote to it. */
  let current = { entry: newId(), hash: '' };

  /** A storage fault is told once, and never stops the calculation. */
  function withStorage<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const storageProblem = messageOf(error);
      if (!reported.has(storageProblem)) setState({ storageProblem });
      reported.add(storageProblem);
      return undefined;
    }
  }

  const pageOf = (form: Form) =>
    getState().pages[form.route] ?? startPage(form, localUnits, displayIn(getState()));

  /** `isNews`: the user did something, so this is also what the next visit opens. */
  function setPage(form: Form, next: Page, isNews = true): void {
    const page = inStep(form, next, getState().picked);
    setState(({ pages }) => ({ pages: { ...pages, [form.route]: page } }));
    if (page.warnings.length || page.origin === 'start') return;
    withStorage(() => writeTabDraft(form, page, current.entry, browser));
    if (isNews) withStorage(() => writeSharedDraft(form, page, browser));
  }

  const withBoxLeft = (form: Form, page: Page) =>
    settled(form, page.work, displayOf(page, getState().picked));

  function currentLink(): string {
    const { route, picked } = getState();
    const form = formAt(route);
    return form ? linkOf(form, pageOf(form), picked) : `#/${route}`;
  }

  /** Brings the address up to date without adding to the history. Returns whether the history was written to. */
  function writeAddress(): boolean {
    const form = formAt(getState().route);
    // A new address may not have reached the store yet, and a damaged link stays on show until confirmed.
    if (!form || address.hash() !== current.hash || pageOf(form).warnings.length) return false;
    const isBare = splitFragment(current.hash).query === undefined;
    const untouched = isBare && pageOf(form).origin === 'start' && displayIn(getState()) === localUnits;
    const link = untouched ? current.hash : currentLink();
    if (link === current.hash && address.mark()?.entry === current.entry) return false;
    if (link !== current.hash) withStorage(() => noteReplaced(browser, current));
    address.replace({ entry: current.entry, untouched }, untouched ? undefined : link);
    current.hash = address.hash();
    return true;
  }

  /** `isReload`: the page has just loaded, so the tab's draft may be newer than the address. */
  function openAddress(isReload: boolean): void {
    const [hash, before] = [address.hash(), getState()];
    const mark = address.mark() ?? (isReload ? withStorage(() => markOfReplaced(browser)) : undefined);
    const { route: named, query } = splitFragment(hash);
    const route = named || designForm.route;
    const form = formAt(route);
    const lastDisplay = displayIn(before);
    current = { entry: mark?.entry ?? newId(), hash };
    if (form) {
      const loaded = before.pages[route];
      const own = loaded ? undefined : withStorage(() => readDraft(form, tab, browser));
      const draft = loaded ? undefined : (own ?? withStorage(() => readDraft(form, shared, browser)));
      const held = loaded ?? (draft && pageOfDraft(form, draft));
      const fresh = startPage(form, localUnits, lastDisplay);
      const resumes = isReload && own?.entry !== undefined && own.entry === mark?.entry;
      if (query !== undefined && !resumes) {
        const opened = withLink(form, held, query, lastDisplay, before.picked);
        setPage(form, opened, opened.work !== held?.work);
      } else if (mark?.untouched && !isReload) setPage(form, replacing(form, held, fresh, 'link'), false);
      else setPage(form, held ?? fresh, false);
    }
    setState({ route, lastDisplay });
    // Until the entry is marked, a reload would take its address for newer than what is typed.
    writeAddress();
  }

  /** What a screen may do with its work. */
  function actionsFor<F extends Fields>(own: Form<F>) {
    type Own = Work<KeyOf<F>>;
    const form: Form = own;
    const replace = (next: Earlier) => {
      const page = pageOf(form);
      setPage(form, replacing(form, page, pageOfEarlier(next, page.followed), next.replacedBy));
    };
    /** It opens a new history entry, so that Back undoes it too. */
    const clearTo = (next: Held) => {
      writeAddress();
      current = { ...current, entry: newId() };
      replace({ ...next, replacedBy: 'clear' });
      address.push({ entry: current.entry }, currentLink());
      current.hash = address.hash();
    };
    /** A single design is a job of one groove. */
    const pageInJob = () => {
      const page = pageOf(form);
      const work = withBoxLeft(form, page);
      return { ...page, work, job: page.job ? withDesignOnShow(page.job, work) : jobOfOne(work) };
    };
    return {
      /** A keystroke. `reading` is what a ring's name was read as. */
      type(this: void, key: KeyOf<F>, text: string, reading?: Texts<KeyOf<F>>): void {
        const page = pageOf(form);
        const work = page.work.typedIn === key ? page.work : withBoxLeft(form, page);
        const yielded = form.yieldsTo?.(work, reading, page.borrowed ?? []) ?? work;
        setPage(form, withEdit(page, typed<Fields>(form, yielded, key, text, reading), [key]));
      },
      leaveBox(this: void): void {
        const page = pageOf(form);
        if (page.work.typedIn) setPage(form, { ...page, work: withBoxLeft(form, page) }, false);
      },
      /** A button, a tick or a choice from a list. */
      change(action: (work: Own, display: Units) => Own): void {
        const page = pageOf(form);
        const before = withBoxLeft(form, page);
        const work: Work = action(before, displayOf(page, getState().picked));
        const touched = Object.keys(before.inputs).filter((key) => before.inputs[key] !== work.inputs[key]);
        setPage(form, withEdit(page, work, touched));
      },
      replaceList: (work: Own) => replace({ work, replacedBy: 'list' }),
      clear: () => clearTo(cleared(pageOf(form))),
      closeJob: () => clearTo({ work: newWork({}, pageOf(form).work.units) }),
      changeJob: (action: (job: Job) => Job) => {
        const page = pageInJob();
        setPage(form, { ...withJob(page, action(page.job)), origin: 'edited' });
      },
      showGroove: (shown: number) => {
        const page = pageInJob();
        if (page.job.grooves[shown]) setPage(form, withJob(page, { ...page.job, shown }), false);
      },
      returnTo: (earlier: Earlier) => replace({ ...earlier, replacedBy: 'link' }),
      keepAsEarlier(work: Own): void {
        const page = pageOf(form);
        setPage(form, { ...page, earlier: [...page.earlier, { work, replacedBy: 'link' }] });
      },
      discard(unwanted: Earlier): void {
        const page = pageOf(form);
        setPage(form, { ...page, earlier: page.earlier.filter((earlier) => earlier !== unwanted) });
      },
      confirmLink: () => setPage(form, { ...pageOf(form), warnings: [] }),
      dismissUpgrade: () => setPage(form, { ...pageOf(form), upgradedFrom: undefined }, false),
      /** For a screen whose system is known only once a name or a list has been read. */
      follow(this: void, system: Units): void {
        if (pageOf(form).followed !== system) setPage(form, { ...pageOf(form), followed: system }, false);
      },
    };
  }

  /** Opens a job on the Design screen as a link would, whatever its length. */
  function openJob(job: Job): void {
    writeAddress();
    address.push({}, `#/${designForm.route}`);
    openAddress(false);
    actionsFor(designForm).returnTo({ ...heldJob(job), replacedBy: 'link' });
    writeAddress();
  }

  function pickUnits(picked: Units): void {
    setState({ picked });
    withStorage(() => shared.write(PICKED_UNITS, picked));
    for (const [route, page] of Object.entries(getState().pages)) {
      const form = formAt(route);
      if (form && page)
        setPage(form, { ...page, pinned: undefined, work: settled(form, page.work, picked) }, false);
    }
  }

  function start(): void {
    setState({ picked: unitsSchema.safeParse(withStorage(() => shared.read(PICKED_UNITS))).data });
    openAddress(true);
  }

  return {
    store,
    start,
    /** The user followed a link, or went back or forward. */
    addressChanged: () => openAddress(false),
    writeAddress,
    currentLink,
    pageOf,
    actionsFor,
    openJob,
    pickUnits,
  };
}
