import type { RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import type { DesignValues } from '../../inputs/design-fields.ts';
import type { Texts } from '../../inputs/fields.ts';

export interface ReportProps {
  assessment: Assessment;
  ring: RingResult;
  values: DesignValues;
  texts: Texts;
}
