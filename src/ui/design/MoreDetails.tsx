import { lazy, Suspense } from 'react';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { SweepSlots } from './charts/ChartSlots.tsx';
import { ErrorBoundary } from '../primitives/ErrorBoundary.tsx';

/** These are sections of the report, and come with it. */
const reportSection = (name: 'Specification' | 'NotesAndSources') =>
  lazy(async () => ({ default: (await import('../ring/Reference.tsx'))[name] }));

const SECTIONS = [
  ['What if: charts', SweepSlots],
  ['Specification', reportSection('Specification')],
  ['Notes and sources', reportSection('NotesAndSources')],
] as const;

/** Kept outside the component, which goes whenever an input is half typed, and through a reload. */
const useOpen = create<Partial<Record<string, boolean>>>()(
  persist(() => ({}), { name: 'ringseat:open-sections', storage: createJSONStorage(() => sessionStorage) }),
);

/** What few people need. A closed section is not worked out at all, so it costs a keystroke nothing. */
export function MoreDetails({ ring }: { ring: RingResult }) {
  const open = useOpen();
  return (
    <>
      <div className="further">
        {SECTIONS.map(([title]) => (
          <button
            key={title}
            className="disclosure"
            aria-expanded={Boolean(open[title])}
            onClick={() => useOpen.setState({ [title]: !open[title] })}
          >
            {title}
          </button>
        ))}
      </div>
      {SECTIONS.map(
        ([title, Section]) =>
          open[title] && (
            <ErrorBoundary key={title} what={`“${title}”`}>
              <Suspense>
                <Section ring={ring} />
              </Suspense>
            </ErrorBoundary>
          ),
      )}
    </>
  );
}
