import type { DesignValues } from '../../engine/design/design.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import type { DesignWork } from '../../inputs/design-boxes.ts';
import { designForm } from '../../inputs/design-form.ts';
import { writeLink } from '../../persistence/link.ts';
import { app, appUrl } from '../../state/app.ts';
import { displayIn } from '../../state/store.ts';
import type { ReportContents } from './report-props.ts';

/** A single design's report. Without a ring there is none, and the screen prints instead. */
export function designReport(
  assessment: Assessment | undefined,
  values: DesignValues | undefined,
  work: DesignWork,
): ReportContents | undefined {
  const ring = assessment?.chosen.ring;
  if (!ring) return undefined;
  const link = appUrl() + writeLink(designForm, work, displayIn(app.store.getState()));
  return { grooves: [{ assessment, ring, values, work }], link };
}
