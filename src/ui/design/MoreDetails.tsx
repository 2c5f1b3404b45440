import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { SweepSlots } from './charts/ChartSlots.tsx';
import { NotesAndSources, Specification } from '../ring/Reference.tsx';

const SECTIONS = [
  ['What if: charts', SweepSlots],
  ['Specification', Specification],
  ['Notes and sources', NotesAndSources],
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
      {SECTIONS.map(([title, Section]) => open[title] && <Section key={title} ring={ring} />)}
    </>
  );
}
