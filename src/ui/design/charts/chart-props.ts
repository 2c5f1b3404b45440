import type { RingResult } from '../../../engine/select/assess-ring.ts';

export interface ChartProps {
  ring: RingResult;
  /** Of the plot alone. */
  height: number;
}
