import { clear, edit } from '../../app/state/store.ts';
import { length } from '../../engine/figures.ts';
import { inspect, MEASUREMENTS } from '../../engine/inspect.ts';
import { partsByNumber } from '../../engine/parts.ts';
import { TRANSCRIPTION_NOTICE } from '../../engine/sentences.ts';
import type { Texts } from '../../formats/fields.ts';
import { inspectForm } from '../../formats/forms.ts';
import { printFigure } from '../../quantities/print.ts';
import { Fold, TextField } from '../common/fields.tsx';
import { InputForm } from '../common/InputForm.tsx';
import { designLink } from '../common/links.ts';
import { LinkWarning, NoResult } from '../common/LinkWarning.tsx';
import { MaterialField, oneSourceOfYield, YieldField } from '../common/MaterialFields.tsx';
import { ShaftChoice } from '../common/ShaftChoice.tsx';
import { Banner } from '../common/Status.tsx';
import { TitleBlock } from '../common/TitleBlock.tsx';
import { usePage } from '../common/use-page.ts';
import { AsBuilt } from './AsBuilt.tsx';
import { FindingRow, STANDINGS } from './FindingRow.tsx';
import './inspect.css';

const sideEffects = (key: string): Texts => (key === 'part' ? { size: '' } : oneSourceOfYield(key));

const OVERLOADED = { tone: 'fail', word: 'Overloaded' } as const;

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
  const size = part?.sizes.find(({ shaft }) => part.sizes.length === 1 || shaft === values?.size);
  const inspection = part && size && inspect(part, size, values, values);
  const { shaft, thrust = '', material = '', yield: strength = '', edge = '' } = texts;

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
              {...(inspection.overloaded && inspection.status !== 'out' && OVERLOADED)}
              data-inspection={inspection.status}
            >
              <p>
                <strong className="nowrap">{part.number}</strong>{' '}
                <span className="muted">
                  {part.standard.name}, for a {printFigure(length(size.shaft), units)} shaft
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
        {part && part.sizes.length > 1 && (
          <ShaftChoice
            part={part}
            chosen={size?.shaft}
            onChoose={(listed) => edit(inspectForm, { size: listed })}
          />
        )}
        {inspection && (
          <div className="stack">
            <section className="panel findings" aria-label="Findings">
              {inspection.findings.map((finding) => (
                <FindingRow key={finding.id} finding={finding} />
              ))}
              <p className="muted small">
                The groove’s location along the shaft is not checked here; take it from your drawing.
              </p>
            </section>
            <AsBuilt inspection={inspection} load={values} />
            <div className="row no-print">
              <button className="primary" onClick={() => print()}>
                Print the record
              </button>
              <a
                className="button"
                href={designLink(
                  part,
                  size,
                  units,
                  {
                    thrust,
                    material,
                    yield: strength,
                    edge,
                  },
                  shaft,
                )}
              >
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
