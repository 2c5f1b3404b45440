import { groupedByRule } from '../../engine/advice/inferences.ts';
import { TRANSCRIPTION_NOTICE } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/catalogue/design.ts';
import { closestPart } from '../../engine/catalogue/parts.ts';
import { listedFor } from '../../engine/checks/size.ts';
import { inferencesOf } from '../../engine/figures/figures.ts';
import { inspect, sizeSettledBy } from '../../engine/measure/inspect.ts';
import { valueOf } from '../../formats/fields.ts';
import { inspectForm, sizeListedAt } from '../../formats/inspect-form.ts';
import { inspectedDesign, inspectToDesign } from '../../formats/inspected-design.ts';
import { edit } from '../../state/store.ts';
import { InferenceList } from '../common/Inferences.tsx';
import { Say } from '../common/Figures.tsx';
import { LinkWarning, NoResult } from '../common/LinkWarning.tsx';
import { OtherUnitsOffer } from '../common/OtherUnitsOffer.tsx';
import { RingName } from '../common/RingName.tsx';
import { ShaftChoice } from '../common/ShaftChoice.tsx';
import { Banner } from '../common/Status.tsx';
import { TitleBlock } from '../common/TitleBlock.tsx';
import { designLink } from '../common/ring-links.ts';
import { usePage } from '../common/use-page.ts';
import { AsBuilt } from './AsBuilt.tsx';
import { FindingRow, STANDINGS } from './FindingRow.tsx';
import { ReadingsForm } from './ReadingsForm.tsx';
import './inspect-screen.css';

const LOAD_STANDINGS = {
  fail: { tone: 'fail', word: 'Overloaded' },
  unrated: { tone: 'unrated', word: 'Unrated' },
} as const;

/** Green must wait for the groove itself. */
const UNFINISHED = { tone: 'info', word: 'In so far' } as const;

/** A groove or seat within this share of the ring's own size is a reading of it. */
const PLAUSIBLE = 0.8;

export default function InspectScreen() {
  const page = usePage(inspectForm);
  const { values, units } = page;
  const texts = inspectForm.separate?.(page.texts) ?? page.texts;
  const named = values?.part;
  // Readings in the wrong unit may be refused, and then there are no values.
  const ring = valueOf(inspectForm.fields.part, texts.part, units);
  const part = named?.finishOpen ? closestPart(named.sizes[0], values?.finish ?? DEFAULTS.finish) : named;
  const measured = { ...values, shaft: values?.housing ?? values?.shaft };
  const settled = part && sizeSettledBy(part, measured.shaft);
  const size = part && values?.size ? sizeListedAt(part, values.size) : settled;
  const inspection =
    values && part && size && inspect(part, size, measured, inspectedDesign(values), values.size);
  const daggers = groupedByRule(inferencesOf(inspection?.findings ?? []));

  return (
    <div className="workbench inspect">
      <ReadingsForm page={page} />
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
              {...(inspection.status === 'in' && !(values.groove && values.width) && UNFINISHED)}
              {...(inspection.load && inspection.status !== 'out' && LOAD_STANDINGS[inspection.load])}
              data-inspection={inspection.status}
            >
              <RingName part={part}>
                , for a <Say text={listedFor(size)} /> {part.standard.side.id}
                {named?.finishOpen && !values.finish && '; finish assumed'}
              </RingName>
              <p>{inspection.summary}</p>
            </Banner>
          ) : (
            <NoResult
              page={page}
              prompt={
                part
                  ? `Choose the ${part.standard.side.id} that the groove was cut for.`
                  : 'Enter the ring’s part number, then your readings.'
              }
            />
          )}
        </div>
        <LinkWarning page={page} />
        {ring && (
          <OtherUnitsOffer
            page={page}
            makesSense={({ groove, shaft, housing }) =>
              [groove, shaft, housing].every(
                (reading) => !reading || Math.abs(reading / ring.sizes[0].diameter - 1) < PLAUSIBLE,
              )
            }
          />
        )}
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
                <FindingRow key={finding.id} finding={finding} side={part.standard.side} />
              ))}
              {daggers.length > 0 && (
                <div className="small findings-key">
                  <p className="muted">
                    † This row has a limit that is inferred, not read from the standard.
                    <span className="no-print"> Tap it for the rule.</span>
                  </p>
                  <div className="print-only">
                    <InferenceList inferred={daggers} />
                  </div>
                </div>
              )}
            </section>
            <AsBuilt inspection={inspection} />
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
                  inspectToDesign(texts),
                  texts.housing ?? texts.shaft ?? texts.size,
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
