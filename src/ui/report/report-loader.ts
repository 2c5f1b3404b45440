import { createElement, useEffect, useState, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { useAfterPaint } from '../primitives/use-after-paint.ts';
import type { ReportProps } from './report-props.ts';

const useReport = create<{ Report?: ComponentType<ReportProps> }>(() => ({}));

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

/** The report exists only while printing. It is fetched early, since the browser's own Print cannot wait for it. */
export function usePrintedReport(
  assessment: Assessment | undefined,
  values: ReportProps['values'],
  work: ReportProps['work'],
) {
  const { Report } = useReport();
  const printing = usePrinting();
  useAfterPaint(loadReport);
  const ring = assessment?.chosen.ring;
  return printing && Report && ring ? createElement(Report, { assessment, ring, values, work }) : undefined;
}
