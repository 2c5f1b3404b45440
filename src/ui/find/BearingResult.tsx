import { designOfBearing } from '../../inputs/hand-over.ts';
import { capitalised } from '../../helpers/words.ts';
import type { Bearing } from '../../engine/catalogue/bearings.ts';
import { SIDES, type Side } from '../../engine/catalogue/side.ts';
import { length, phrase } from '../../engine/figures/figures.ts';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm } from '../../inputs/design-form.ts';
import { writeLink } from '../../persistence/link.ts';
import { say } from '../../quantities/print.ts';
import { Panel } from '../primitives/Panel.tsx';
import { RingName } from '../ring/RingName.tsx';
import { RingPicture } from '../ring/RingPicture.tsx';

export const bearingSentence = ({ name, diameter, widthMax, system }: Bearing) =>
  say(
    phrase`${name} is a ball bearing, ${length(diameter.shaft)} inside, ${length(diameter.bore)} outside and ${length(widthMax)} wide.`,
    system,
  );

function RingFor({ bearing, side }: { bearing: Bearing; side: Side }) {
  const { ring } = evaluate({
    [side.keys.diameter]: bearing.diameter[side.id],
    system: bearing.system,
  }).chosen;
  const where = `${side.words.on} its ${side.words.body}`;
  return (
    <Panel title={capitalised(where)}>
      {ring && !ring.nearSize ? (
        <div className="part-head">
          <RingPicture standard={ring.seat.standard} />
          <RingName part={ring.seat.part} />
        </div>
      ) : (
        <p>No ring is listed for this diameter.</p>
      )}
      <p className="muted small">This goes by size alone. Design checks the load and the bearing’s corner.</p>
      <a className="button primary" href={writeLink(designForm, designOfBearing(bearing, side))}>
        Hold it {where}
      </a>
    </Panel>
  );
}

export function BearingResult({ bearing }: { bearing: Bearing }) {
  return (
    <div className="columns">
      {Object.values(SIDES).map((side) => (
        <RingFor key={side.id} bearing={bearing} side={side} />
      ))}
    </div>
  );
}
