import type { Standard } from '../../engine/standards/standard.ts';
import { VERSIONS } from '../../engine/design/versions.ts';
import { length } from '../../engine/figures/figures.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf, versionOf } from '../../inputs/fields.ts';
import { printNumber } from '../../quantities/print.ts';
import { TextField } from './FormFields.tsx';
import { useInputs } from './InputForm.tsx';

/** Inputs whose default depends on the design's version. */

function useRules() {
  const { form, texts } = useInputs().page;
  return VERSIONS[versionOf(form, texts)];
}

export function MachiningTolField({ standard }: { standard?: Standard }) {
  const { units } = useInputs().page;
  const tolerance = useRules().machiningTol[standard?.system ?? units];
  return (
    <TextField
      name="machiningTol"
      placeholder={printNumber(length(tolerance), units)}
      hint="The total tolerance of L, the groove’s location."
    />
  );
}

export function EstimatesField() {
  const { page, change } = useInputs();
  const rules = useRules();
  const allowed = valueOf(designFields.estimates, page.texts.estimates, page.units) ?? rules.estimates;
  return (
    <div className="field">
      <label className="tick">
        <input
          id="field-estimates"
          type="checkbox"
          checked={!allowed}
          onChange={({ target }) => change('estimates', target.checked ? '0' : '')}
        />
        Use the standards&apos; own ratings only
      </label>
    </div>
  );
}
