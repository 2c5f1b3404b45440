import type { ReactNode } from 'react';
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

/** Without a ring, a groove prints as a short notice. */
export interface ReportGroove extends Partial<ReportProps> {
  work: DesignWork;
  name?: string;
  /** What is wrong with the inputs, where there is no assessment. */
  notice?: ReactNode;
}

export interface ReportContents {
  /** The title block is read from the first one's work. */
  grooves: ReportGroove[];
  /** A job's verdict and schedule. Pages break between its top-level elements, and between a table's rows. */
  front?: ReactNode;
  /** The whole address. Absent where it would be too long. */
  link?: string;
}
