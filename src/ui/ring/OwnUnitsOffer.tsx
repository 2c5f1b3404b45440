import type { Standard } from '../../engine/standards/standard.ts';
import { setUnits, useUnits } from '../../state/store.ts';

/** Limits in the other unit are rounded inward, and are not those that a catalogue prints. */
export function OwnUnitsOffer({ standard: { system } }: { standard: Standard }) {
  if (useUnits() === system) return null;
  return (
    <button className="no-print" onClick={() => setUnits(system)}>
      {system === 'mm' ? 'A metric ring: show millimetres' : 'An inch ring: show inches'}
    </button>
  );
}
