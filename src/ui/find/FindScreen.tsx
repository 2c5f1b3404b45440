import { length } from '../../engine/figures/figures.ts';
import { DEFAULT_UNCERTAINTY, identify, READINGS } from '../../engine/measure/identify.ts';
import { searchPart } from '../../engine/names/part-search.ts';
import { findForm } from '../../formats/forms.ts';
import { printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { TextField } from '../common/FormFields.tsx';
import { InputForm } from '../common/InputForm.tsx';
import { LinkWarning, NoResult } from '../common/LinkWarning.tsx';
import { Banner } from '../common/Status.tsx';
import { usePage } from '../common/use-page.ts';
import { Candidates } from './Candidates.tsx';
import './find.css';
import { SearchResult, searchStanding } from './SearchResult.tsx';

export default function FindScreen() {
  const page = usePage(findForm);
  const units = useUnits();
  const { values } = page;
  const found = values?.q ? searchPart(values.q) : undefined;
  const identified = values && identify(values);
  return (
    <div className="workbench">
      <InputForm page={page} label="Find a ring">
        <h2>By number</h2>
        <TextField name="q" hint="Military, inactive or trade, written any way." />
        <h2 className="find-or">By caliper readings</h2>
        <p className="field-hint">
          Give any that you have. Measure the outside of a loose ring across its body, clear of any lugs.
        </p>
        {READINGS.map((name) => (
          <TextField key={name} name={name} />
        ))}
        <TextField name="uncertainty" placeholder={`± ${printNumber(length(DEFAULT_UNCERTAINTY), units)}`} />
      </InputForm>
      <div className="results stack">
        <div className="verdict-slot stack tight" role="status">
          {found && (
            <Banner {...searchStanding(found)}>
              <p>
                {found.kind === 'active'
                  ? `${found.parts[0].number} is a current part number.`
                  : found.message}
              </p>
            </Banner>
          )}
          {identified && (
            <Banner
              tone={identified.matches.length ? 'info' : 'caution'}
              word={identified.matches.length ? 'Match' : 'No match'}
            >
              <p>{identified.summary}</p>
            </Banner>
          )}
          {!found && !identified && (
            <NoResult page={page} prompt="Type a part number, or measure the shaft, groove or ring." />
          )}
        </div>
        <LinkWarning page={page} />
        <div className="stack">
          {found && <SearchResult found={found} />}
          {identified && <Candidates identified={identified} texts={page.texts} />}
        </div>
      </div>
    </div>
  );
}
