import { create } from 'zustand';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { useUnits } from '../../state/app.ts';

const useDual = create(() => ({ dual: false }));

export const setDual = (dual: boolean) => useDual.setState({ dual });

/** The screen, the report and the files all dimension alike. */
export function useDrawingUnits(): DrawingUnits {
  const units = useUnits();
  return useDual().dual ? 'dual' : units;
}
