import type { Standard } from '../../engine/standards/standard.ts';
import { app, useUnits } from '../../state/app.ts';

/** Limits in the other unit are rounded inward, and are not those that a catalogue prints. */
export function OwnUnitsOffer({ standard: { system } }: { standard: Standard }) {
  if (useUnits() === system) return null;
  return (
    <button className="no-print" onClick={() => app.pickUnits(system)}>
      {system === 'mm' ? 'A metric ring: show millimetres' : 'An inch ring: show inches'}
    </button>
  );
}
