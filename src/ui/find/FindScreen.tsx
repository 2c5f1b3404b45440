import { FormHead } from '../form/EarlierWork.tsx';
import { ringNamed } from '../../engine/names/reading.ts';
import { standards } from '../../engine/standards/index.ts';
import { length } from '../../engine/figures/figures.ts';
import { DEFAULT_UNCERTAINTY, identify } from '../../engine/measure/identify.ts';
import { bearingIn } from '../../engine/names/bearing-in-text.ts';
import { readName } from '../../engine/names/read-name.ts';
import { findForm } from '../../inputs/forms.ts';
import { inOtherUnits } from '../../inputs/other-units.ts';
import { printNumber } from '../../quantities/print.ts';
import { Say } from '../primitives/Figures.tsx';
import { TextField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { LinkWarning, NoResult } from '../form/LinkWarning.tsx';
import { OpensPastedLinks } from '../form/OpenLink.tsx';
import { OtherUnitsOffer } from '../form/OtherUnitsOffer.tsx';
import { Banner } from '../primitives/Status.tsx';
import { PageContext, useFollowedSystem, usePage } from '../form/use-page.ts';
import { bearingSentence, BearingResult } from './BearingResult.tsx';
import { Candidates, identifiedStanding } from './Candidates.tsx';
import { Families } from './Families.tsx';
import { SearchResult, searchSentence, searchStanding } from './SearchResult.tsx';
import './find.css';

export default function FindScreen() {
  const page = usePage(findForm);
  const { values, work } = page;
  const { units } = work;
  const named = values?.q ? readName(values.q) : undefined;
  const asBearing = values?.q && !named?.parts.length ? bearingIn(values.q) : undefined;
  const bearing = asBearing && asBearing.error === undefined ? asBearing.value : undefined;
  const found = asBearing ? undefined : named;
  const identified = values && identify(values);
  const [match] = identified?.settled ? identified.matches : [];
  useFollowedSystem(
    page.actions.follow,
    bearing?.system ?? ((found && ringNamed(found)) ?? match)?.standard.system,
  );
  const rereading = inOtherUnits(page, (readings) => identify(readings)?.matches.length !== 0);
  return (
    <PageContext value={page}>
      <div className="workbench">
        <InputForm label="Find a ring">
          <FormHead title="By number or name" noun="search" />
          <OpensPastedLinks>
            <TextField
              name="q"
              hint="Military, DIN, trade or a bearing’s, or in words: “1/4 in E-clip”, “internal circlip 40”. A pasted link opens."
            />
          </OpensPastedLinks>
          <h2 className="find-or">By caliper readings</h2>
          <p className="field-hint">Give any that you have.</p>

          <TextField name="shaft" />
          <TextField name="housing" />
          <TextField name="groove" />
          <TextField name="width" />
          <TextField name="thickness" />
          <TextField name="free" hint="Of the loose ring: inside a shaft ring, outside a bore ring." />
          <TextField name="outside" hint="Across its body, clear of any lugs." />
          <TextField
            name="uncertainty"
            placeholder={`± ${printNumber(length(DEFAULT_UNCERTAINTY), units)}`}
          />
        </InputForm>
        <div className="results stack">
          <div className="verdict-slot stack tight" role="status">
            {found && (
              <Banner {...searchStanding(found)}>
                <p>{searchSentence(found)}</p>
              </Banner>
            )}
            {asBearing && (
              <Banner tone={bearing ? 'info' : 'caution'} word={bearing ? 'Bearing' : 'Not listed'}>
                <p>{bearing ? bearingSentence(bearing) : asBearing.error}</p>
              </Banner>
            )}
            {identified && (
              <Banner {...identifiedStanding(identified)}>
                <p>
                  <Say text={identified.summary} />
                </p>
              </Banner>
            )}
            {!named && !identified && (
              <NoResult prompt="Type a number or a name, or measure the groove or the ring." />
            )}
          </div>
          <LinkWarning />
          {rereading && <OtherUnitsOffer rereading={rereading} />}
          <div className="stack">
            {found && <SearchResult found={found} />}
            {bearing && <BearingResult bearing={bearing} />}
            {values && !named && !identified && <Families title="Which ring is it?" families={standards} />}
            {identified && <Candidates identified={identified} work={work} />}
          </div>
        </div>
      </div>
    </PageContext>
  );
}
