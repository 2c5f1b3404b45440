import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { designFields } from '../../inputs/design-fields.ts';
import { TitleBlock, type TitleEntry } from '../primitives/TitleBlock.tsx';
import { GrooveNotice } from './GrooveNotice.tsx';
import { PrintedGroove, PrintedSources } from './PrintedGroove.tsx';
import { PrintedLink } from './PrintedLink.tsx';
import { paginate } from './paginate.ts';
import type { ReportContents, ReportGroove } from './report-props.ts';
import './report.css';
import './report-tables.css';

type Inputs = ReportGroove['work']['inputs'];

function ReportTitle({ inputs }: { inputs: Inputs }) {
  const entry = (key: keyof Inputs): TitleEntry => [designFields[key].label, inputs[key]?.trim()];
  return (
    <TitleBlock
      title="Retaining ring calculation"
      entries={[entry('project'), entry('item')]}
      identity={[entry('drawing'), entry('revision')]}
      author={entry('author')}
      checker={entry('checker')}
    />
  );
}

/** What tells a loose page's reader which document it belongs to. */
function documentName(inputs: Inputs): string {
  const [drawing, revision] = [inputs.drawing?.trim(), inputs.revision?.trim()];
  const names = [drawing, revision && `Rev. ${revision}`, inputs.project?.trim()];
  if (!drawing) names.push(inputs.item?.trim());
  return names.filter(Boolean).join(' · ') || 'Retaining ring calculation';
}

function Chapter({ inputs, name, children }: { inputs: Inputs; name?: string; children: ReactNode }) {
  return (
    <div>
      <header className="running-head">
        <span>{documentName(inputs)}</span> <strong>{name}</strong> <span className="report-page-number" />
      </header>
      {children}
    </div>
  );
}

export function Report({ grooves, front, link }: ReportContents) {
  const source = useRef<HTMLDivElement>(null);
  const sheets = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (source.current && sheets.current) paginate(source.current, sheets.current);
  });
  const inputs = grooves[0]?.work.inputs ?? {};
  const isJob = Boolean(front) || grooves.length > 1;
  return (
    <>
      {/* First, so that a drawing finds its hatch patterns here and not in the hidden source. */}
      <article className="report" ref={sheets} />
      <div hidden ref={source}>
        {isJob && (
          <Chapter inputs={inputs} name="Schedule">
            <ReportTitle inputs={inputs} />
            <div className="report-front" data-flows>
              {front}
            </div>
            <PrintedLink link={link} subject="job" />
          </Chapter>
        )}
        {grooves.map((groove, index) => {
          const { assessment, work, values, ring = assessment?.chosen.ring } = groove;
          const name = groove.name?.trim() || (isJob ? `Groove ${index + 1}` : ring?.seat.part.name);
          const sources = ring && <PrintedSources ring={ring} />;
          return (
            <Chapter key={index} inputs={inputs} name={name}>
              {isJob ? (
                <h1>
                  {name}{' '}
                  <span>
                    Groove {index + 1} of {grooves.length}
                  </span>
                </h1>
              ) : (
                <ReportTitle inputs={inputs} />
              )}
              {assessment && ring ? (
                <PrintedGroove {...{ assessment, ring, work }} values={values ?? ring.seat.design} />
              ) : (
                <GrooveNotice {...groove} />
              )}
              {isJob ? (
                sources
              ) : (
                <PrintedLink link={link} subject="design">
                  {sources}
                </PrintedLink>
              )}
            </Chapter>
          );
        })}
      </div>
    </>
  );
}
