import { TRANSCRIPTION_NOTICE } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/catalogue/design.ts';
import { partsByNumber } from '../../engine/catalogue/parts.ts';
import { isLocked } from '../../engine/catalogue/standards/standard.ts';
import { length } from '../../engine/figures/figures.ts';
import { MEASUREMENTS } from '../../engine/measure/findings.ts';
import { inspect, sizeSettledBy } from '../../engine/measure/inspect.ts';
import type { Texts } from '../../formats/fields.ts';
import { inspectForm } from '../../formats/forms.ts';
import { inspectedDesign, inspectToDesign } from '../../formats/inspected-design.ts';
import { printFigure, printNumber } from '../../quantities/print.ts';
import { clear, edit } from '../../state/store.ts';
import { Fold, SelectField, TextField } from '../common/FormFields.tsx';
import { InputForm } from '../common/InputForm.tsx';
import { LinkWarning, NoResult } from '../common/LinkWarning.tsx';
import { MaterialField, oneSourceOfYield, YieldField } from '../common/MaterialFields.tsx';
import { designLink } from '../common/ring-links.ts';
import { ShaftChoice } from '../common/ShaftChoice.tsx';
import { Banner } from '../common/Status.tsx';
import { TitleBlock } from '../common/TitleBlock.tsx';
import { usePage } from '../common/use-page.ts';
import { AsBuilt } from './AsBuilt.tsx';
import { FindingRow, STANDINGS } from './FindingRow.tsx';
import './inspect-screen.css';

const sideEffects = (key: string): Texts => (key === 'part' ? { size: '' } : oneSourceOfYield(key));

const LOAD_STANDINGS = {
  fail: { tone: 'fail', word: 'Overloaded' },
  unrated: { tone: 'unrated', word: 'Unrated' },
} as const;

const LOOSE_OPTIONS = [
  ['', 'Not tried'],
  ['0', 'No: it grips'],
  ['1', 'Yes: it is loose'],
] as const;

const PART_NUMBERS = (
  <datalist id="part-numbers">
    {[...partsByNumber.keys()].map((number) => (
      <option key={number} value={number} />
    ))}
  </datalist>
);

const HINTS: Partial<Record<string, string>> = {
  edge: 'From the outer groove wall to the shaft end.',
  runout: 'Full indicator movement, groove to shaft.',
};

export default function InspectScreen() {
  const page = usePage(inspectForm);
  const { values, texts, units, errors } = page;
  const part = values?.part;
  const settled = part && sizeSettledBy(part, values.shaft);
  const size = part?.sizes.find(({ diameter }) => diameter === values?.size) ?? settled;
  const inspection = part && size && inspect(part, size, values, inspectedDesign(values));

  return (
    <div className="workbench inspect">
      <InputForm page={page} label="Readings" sideEffects={sideEffects}>
        <div className="row spread form-head">
          <h2>Your readings</h2>
          <button type="button" className="quiet" onClick={() => clear(inspectForm)}>
            Clear
          </button>
        </div>
        <TextField name="part" list="part-numbers" placeholder="Type or pick one" />
        {PART_NUMBERS}
        {errors.size && <TextField name="size" />}
        {MEASUREMENTS.map((name) => (
          <TextField key={name} name={name} hint={HINTS[name]} />
        ))}
        {(!part || !isLocked(part.standard) || texts.loose) && (
          <SelectField
            name="loose"
            options={LOOSE_OPTIONS}
            hint="Fit the ring, and try to rock it on the groove bottom."
          />
        )}
        <Fold title="Groove location" names={['location', 'widthMin', 'widthMax', 'machiningTol']}>
          <TextField name="location" hint="From the shoulder to the outer groove wall." />
          <TextField name="widthMin" />
          <TextField name="widthMax" />
          <TextField name="machiningTol" placeholder={printNumber(length(DEFAULTS.machiningTol), units)} />
        </Fold>
        <Fold title="Retained part" names={['cornerRadius', 'chamfer', 'play']}>
          <div className="pair">
            <TextField name="cornerRadius" />
            <TextField name="chamfer" />
          </div>
          <TextField name="play" />
        </Fold>
        <Fold title="Load" names={['thrust', 'material', 'yield']}>
          <TextField name="thrust" />
          <MaterialField />
          <YieldField />
        </Fold>
        <Fold title="Printed record" names={['serial', 'inspector']}>
          <TextField name="serial" />
          <TextField name="inspector" />
        </Fold>
      </InputForm>
      <div className="results stack">
        <TitleBlock
          title="Groove inspection record"
          entries={[
            ['Serial number', values?.serial],
            ['Inspector', values?.inspector],
          ]}
        />
        <div className="verdict-slot" role="status">
          {inspection ? (
            <Banner
              {...STANDINGS[inspection.status]}
              {...(inspection.load && inspection.status !== 'out' && LOAD_STANDINGS[inspection.load])}
              data-inspection={inspection.status}
            >
              <p>
                <strong className="nowrap">{part.number}</strong>{' '}
                <span className="muted">
                  {part.standard.name}, for a {printFigure(length(size.diameter), units)} shaft
                </span>{' '}
              </p>
              <p>{inspection.summary}</p>
            </Banner>
          ) : (
            <NoResult
              page={page}
              prompt={
                part
                  ? 'Choose the shaft that the groove was cut for.'
                  : 'Enter the ring’s part number, then your readings.'
              }
            />
          )}
        </div>
        <LinkWarning page={page} />
        {part && (!settled || settled !== size) && (
          <ShaftChoice
            part={part}
            chosen={size?.diameter}
            onChoose={(listed) => edit(inspectForm, { size: listed })}
          />
        )}
        {inspection && (
          <div className="stack">
            <section className="panel findings" aria-label="Findings">
              {inspection.findings.map((finding) => (
                <FindingRow key={finding.id} finding={finding} />
              ))}
            </section>
            <AsBuilt inspection={inspection} />
            <div className="row no-print">
              <button className="primary" onClick={() => print()}>
                Print the record
              </button>
              <a className="button" href={designLink(part, size, units, inspectToDesign(texts), texts.shaft)}>
                Open in Design
              </a>
            </div>
            <p className="print-only small">{TRANSCRIPTION_NOTICE}</p>
          </div>
        )}
      </div>
    </div>
  );
}
