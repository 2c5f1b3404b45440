import { createElement, useEffect, useState, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { useAfterPaint } from '../primitives/use-after-paint.ts';
import type { ReportContents } from './report-props.ts';

const useReport = create<{ Report?: ComponentType<ReportContents> }>(() => ({}));

/** If the report cannot be fetched, the screen prints in its place. */
export const loadReport = () =>
  import('./Report.tsx').then(
    ({ Report }) => useReport.setState({ Report }),
    () => undefined,
  );

/** The browser lays out the pages as soon as `beforeprint` returns, so the render cannot wait. */
function usePrinting(): boolean {
  const [printing, setPrinting] = useState(() => matchMedia('print').matches);
  useEffect(() => {
    const media = matchMedia('print');
    const listening = new AbortController();
    // The media query flips back and forth during one print job, so only `afterprint` may end it.
    let inJob = false;
    const update = (job = inJob) => {
      inJob = job;
      flushSync(() => setPrinting(job || media.matches));
    };
    addEventListener('beforeprint', () => update(true), listening);
    addEventListener('afterprint', () => update(false), listening);
    media.addEventListener('change', () => update(), listening);
    return () => listening.abort();
  }, []);
  return printing;
}

/**
 * The report exists only while printing, and only then is a function called for its contents. Its code is fetched
 * early, since the browser's own Print cannot wait for it.
 */
export function usePrintedReport(source: ReportContents | undefined | (() => ReportContents | undefined)) {
  const { Report } = useReport();
  const printing = usePrinting();
  useAfterPaint(loadReport);
  if (!printing || !Report) return undefined;
  const contents = typeof source === 'function' ? source() : source;
  return contents && createElement(Report, contents);
}
