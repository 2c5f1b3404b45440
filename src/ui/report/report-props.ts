import type { RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import type { DesignValues } from '../../engine/design/design.ts';
import type { DesignWork } from '../../inputs/design-boxes.ts';

export interface ReportProps {
  assessment: Assessment;
  ring: RingResult;
  values: DesignValues;
  work: DesignWork;
}
