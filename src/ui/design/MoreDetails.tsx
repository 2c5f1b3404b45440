import { lazy } from 'react';
import { create } from 'zustand';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { SweepSlots } from './charts/ChartSlots.tsx';
import { OnDemand } from '../primitives/OnDemand.tsx';

/** These are sections of the report, and come with it. */
const reportSection = (name: 'Specification' | 'NotesAndSources') =>
  lazy(async () => ({ default: (await import('../ring/Reference.tsx'))[name] }));

const SECTIONS = [
  ['What if: charts', SweepSlots],
  ['Specification', reportSection('Specification')],
  ['Notes and sources', reportSection('NotesAndSources')],
] as const;

/** Kept outside the component, which goes whenever an input is half typed. */
const useOpen = create<Partial<Record<string, boolean>>>(() => ({}));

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
            <OnDemand key={title} what={`“${title}”`}>
              <Section ring={ring} />
            </OnDemand>
          ),
      )}
    </>
  );
}
