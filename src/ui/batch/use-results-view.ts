import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { batchForm } from '../../inputs/batch-form.ts';
import type { RowStatus } from '../../lists/rows/row-result.ts';
import { splitFragment } from '../../persistence/link.ts';
import type { EntryMark } from '../../state/browser.ts';

interface View {
  only?: RowStatus;
  start: number;
}

/** Where the user was in the results when they left for another screen, by history entry. */
const left = new Map<string | undefined, { view: View; scroll: number }>();

const currentEntry = () => (history.state as EntryMark | null)?.entry;

/** The filter and the page of the results. With the scroll position, they return on Back. */
export function useResultsView() {
  const [entry] = useState(currentEntry);
  const [view, setView] = useState<View>(left.get(entry)?.view ?? { start: 0 });
  const latest = useRef(view);
  useEffect(() => void (latest.current = view), [view]);
  useLayoutEffect(() => {
    const isHere = () => splitFragment(location.hash).route === batchForm.route;
    const before = left.get(entry);
    left.delete(entry);
    if (before) scrollTo(0, before.scroll);
    // By the time that the results are removed, the browser may have scrolled for the next screen.
    let scroll = scrollY;
    const note = () => isHere() && (scroll = scrollY);
    const events = ['scroll', 'click'];
    for (const event of events) addEventListener(event, note, true);
    return () => {
      for (const event of events) removeEventListener(event, note, true);
      if (!isHere()) left.set(entry, { view: latest.current, scroll });
    };
  }, [entry]);
  return [view, setView] as const;
}

/** True while the page is laid out for print. The browser does not wait, so the change is rendered at once. */
export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(() => matchMedia('print').matches);
  useEffect(() => {
    const media = matchMedia('print');
    const listening = new AbortController();
    const { signal } = listening;
    const set = (value: boolean) => flushSync(() => setPrinting(value));
    addEventListener('beforeprint', () => set(true), { signal });
    addEventListener('afterprint', () => set(media.matches), { signal });
    media.addEventListener('change', ({ matches }) => set(matches), { signal });
    return () => listening.abort();
  }, []);
  return isPrinting;
}
