import { withLoadAsPressure } from '../../inputs/design-actions.ts';
import { readQuantity } from '../../quantities/read.ts';
import { useDesign } from './use-design.ts';

/** A cylinder's load is known as a pressure, and people type it where the load goes. */
export function PressureOffer() {
  const { work, errors, actions } = useDesign();
  const reading = readQuantity(work.inputs.thrust ?? '', 'pressure', work.units);
  if (!errors.thrust || reading.error !== undefined || reading.bare) return null;
  return (
    <button type="button" onClick={() => actions.change(withLoadAsPressure)}>
      Use it as the pressure on a plug
    </button>
  );
}
