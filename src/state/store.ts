import { create } from 'zustand';
import { messageOf } from '../helpers/errors.ts';
import { NEWEST_VERSION, VERSIONS } from '../engine/design/versions.ts';
import { TITLE_KEYS } from '../inputs/design-fields.ts';
import { designForm, EXAMPLES, ringOnShow } from '../inputs/design-form.ts';
import { versionOf, withExplicitUnits, type Form, type Texts } from '../inputs/fields.ts';
import { forms } from '../inputs/forms.ts';
import { readLink, splitFragment, writeLink } from '../persistence/link.ts';
import { textsOf, toRecord } from '../persistence/stored.ts';
import type { Units } from '../quantities/units.ts';
import { readDraft, writeDraft } from './drafts.ts';

/** One screen's inputs. Only inputs are held; every result is derived from them. */
export interface Page {
  texts: Texts;
  origin: 'start' | 'draft' | 'link' | 'edited';
  /** What is wrong with the link that it came from. There is no result until the user confirms. */
  warnings: string[];
  /** The example's inputs that the user has not yet made their own. */
  borrowed?: string[];
}

interface AppState {
  route: string;
  units: Units;
  pages: Partial<Record<string, Page>>;
  storageProblem?: string;
}

export const LOCAL_UNITS: Units = /-US\b/.test(navigator.language) ? 'in' : 'mm';

export const useApp = create<AppState>(() => ({ route: designForm.route, units: LOCAL_UNITS, pages: {} }));

export const BLANK_PAGE: Page = { texts: {}, origin: 'start', warnings: [] };

export const formAt = (route: string) => forms.find((form) => form.route === route);
export const pageOf = (form: Form) => useApp.getState().pages[form.route] ?? BLANK_PAGE;

/** Most figures on a page use this hook, and a new selector at each render would cost each an effect. */
const unitsOf = ({ units }: AppState) => units;
export const useUnits = () => useApp(unitsOf);

function setPage(form: Form, page: Page): void {
  useApp.setState(({ pages }) => ({ pages: { ...pages, [form.route]: page } }));
}

const reported = new Set<string>();

/** A storage fault is told once, and never stops the calculation. */
function withStorage<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    const storageProblem = messageOf(error);
    if (!reported.has(storageProblem)) useApp.setState({ storageProblem });
    reported.add(storageProblem);
    return undefined;
  }
}

function keepDraft(form: Form): void {
  const { texts, origin, warnings } = pageOf(form);
  if (warnings.length) return;
  const edited = origin === 'edited' || origin === 'draft';
  withStorage(() => writeDraft(form, { ...toRecord(form, texts, useApp.getState().units), edited }));
}

const isTitle = (key: string) => TITLE_KEYS.some((title) => title === key);

/** An edit, except of the title block, upgrades older inputs and has the ring chosen afresh. */
export function edit(form: Form, changes: Texts): void {
  const page = pageOf(form);
  const keepsRing = form === designForm && Object.keys(changes).every(isTitle);
  const shown =
    keepsRing && VERSIONS[versionOf(form, page.texts)].recordsRing
      ? ringOnShow(page.texts, useApp.getState().units)
      : '';
  const version = versionOf(form, page.texts);
  const upgrade =
    keepsRing || version === NEWEST_VERSION ? {} : { v: '', ...form.defaultsOf?.(page.texts, version) };
  const texts = Object.fromEntries(
    Object.entries({ ...page.texts, ...upgrade, shown, ...changes }).filter(([, text]) => text !== ''),
  );
  const borrowed = page.borrowed?.filter((key) => !(key in changes));
  setPage(form, { ...page, texts, origin: 'edited', borrowed });
  // Storage can wait until the verdict is drawn.
  setTimeout(keepDraft, 0, form);
}

/** Opens a new history entry, so that Back undoes it. */
export function clear(form: Form): void {
  location.hash = writeLink(form, {}, useApp.getState().units);
}

export function confirmLink(form: Form): void {
  setPage(form, { ...pageOf(form), warnings: [] });
  keepDraft(form);
}

function changeUnits(units: Units): void {
  const { pages, units: before } = useApp.getState();
  if (units === before) return;
  const explicit = forms.flatMap((form) => {
    const page = pages[form.route];
    return page
      ? [[form.route, { ...page, texts: withExplicitUnits(form, page.texts, before) }] as const]
      : [];
  });
  useApp.setState({ units, pages: Object.fromEntries(explicit) });
}

export function setUnits(units: Units): void {
  changeUnits(units);
  const form = formAt(useApp.getState().route);
  if (form) keepDraft(form);
}

function startPage(form: Form): Page {
  const texts = form === designForm ? EXAMPLES[LOCAL_UNITS] : {};
  return { ...BLANK_PAGE, texts, borrowed: Object.keys(texts) };
}

function openScreen(form: Form): void {
  const { pages, units } = useApp.getState();
  if (pages[form.route]) return;
  const draft = withStorage(() => readDraft(form));
  if (!draft) return setPage(form, startPage(form));
  const first = !Object.keys(pages).length;
  if (first) changeUnits(draft.units);
  const typed = textsOf(draft);
  const texts = first || draft.units === units ? typed : withExplicitUnits(form, typed, draft.units);
  setPage(form, { texts, origin: draft.edited ? 'draft' : 'link', warnings: [] });
}

function openLink(form: Form, query: string): void {
  const { texts, units, warnings } = readLink(form, query);
  changeUnits(units);
  // After a reload the draft is the same design, but as the user spelled it.
  const draft = withStorage(() => readDraft(form));
  if (draft?.edited && writeLink(form, textsOf(draft), draft.units) === `#/${form.route}?${query}`) {
    return setPage(form, { texts: textsOf(draft), origin: 'edited', warnings: [] });
  }
  setPage(form, { texts, origin: 'link', warnings });
  keepDraft(form);
}

export function openFragment(fragment: string, untouched: boolean): void {
  const { route: named, query } = splitFragment(fragment);
  const route = named || designForm.route;
  const form = formAt(route);
  if (form && query !== undefined) openLink(form, query);
  else if (form && untouched) setPage(form, startPage(form));
  else if (form) openScreen(form);
  useApp.setState({ route });
}

/** The present screen's permalink. A screen without inputs has only its route. */
export function currentLink({ route, units } = useApp.getState()): string {
  const form = formAt(route);
  return form ? writeLink(form, pageOf(form).texts, units) : `#/${route}`;
}

export const appUrl = () => location.href.replace(/[?#].*/, '');
