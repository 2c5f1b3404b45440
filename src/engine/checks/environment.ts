import type { Design } from '../design/design.ts';
import { FINISHES, isStainless } from '../catalogue/finishes.ts';
import { heatBeyondTable } from '../design/materials.ts';
import { partIn } from '../standards/parts.ts';
import type { Seat } from '../design/seat.ts';
import type { HeatCurve } from '../catalogue/table-types.ts';
import { figure, inferredBy, phrase, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';

const DISTRIBUTOR = [
  inferredBy(
    'Temperature range',
    'the standards give none; −100 to 900 °F is a distributor’s range; error unknown',
  ),
];
export const HOTTEST = figure(450, 'temperature', 'max');
const HOTTEST_CRES = figure(900, 'temperature', 'max', DISTRIBUTOR);
const COLDEST = figure(-100, 'temperature', 'min', DISTRIBUTOR);

export function reasonForCres({ service, temp = -Infinity }: Design): Phrase | undefined {
  if (service === 'food') return ['Food machinery'];
  if (service === 'fuel') return ['A fuel or lubrication system'];
  return temp > HOTTEST.value ? phrase`Service over ${HOTTEST}` : undefined;
}

interface Finding {
  status: Status;
  requirement: Phrase;
  note: Phrase;
}

function onService({ design, standard, part, size }: Seat): Finding | undefined {
  const reason = reasonForCres(design);
  if (!reason) return undefined;
  const cres = partIn(size, 'cres');
  const which = cres ? (cres.finishOpen ? '.' : `: ${cres.number}.`) : ', and this size has none.';
  const status = isStainless(part.finish) ? 'pass' : standard.environment.otherwise;
  return {
    status,
    requirement: ['CRES only'],
    note: phrase`${reason} needs a stainless (CRES) ring${which}${status === 'unrated' ? ' Choosing that finish would make it rated.' : ''}`,
  };
}

function onPlating({ design, part }: Seat): Finding | undefined {
  if (design.material?.class !== 'titanium' || !FINISHES[part.finish].cadmium) return undefined;
  return {
    status: 'fail',
    requirement: ['no cadmium'],
    note: ['Cadmium embrittles titanium, so QQ-P-416 bars it from contact at any temperature.'],
  };
}

function onTemperature({ design }: Seat, curve?: HeatCurve): Finding | undefined {
  const { temp } = design;
  if (temp === undefined) return undefined;
  if (temp > HOTTEST_CRES.value || temp < COLDEST.value) {
    const range = phrase`${COLDEST} to ${HOTTEST_CRES}`;
    const note = phrase`No ring is rated outside ${range}. Ask the maker for a special alloy, or prove it by test.`;
    return { status: 'unrated', requirement: range, note };
  }
  const note = heatBeyondTable(design, curve);
  return note && { status: 'unrated', requirement: ['strength when hot'], note };
}

const MILD = {
  requirement: ['any finish'],
  note: phrase`Food machinery, fuel or lubrication systems and service over ${HOTTEST} need a stainless (CRES) ring. Cadmium must not touch titanium.`,
};

/** `curve` stands in for the material's own loss of strength with heat. */
export function checkEnvironment(seat: Seat, curve?: HeatCurve): Check {
  const { temp } = seat.design;
  const demand = temp === undefined ? undefined : figure(temp, 'temperature');
  const findings = [onService(seat), onPlating(seat), onTemperature(seat, curve)];
  const having = (status: Status) => findings.find((finding) => finding?.status === status);
  const { status, requirement, note } = having('fail') ??
    having('unrated') ??
    having('pass') ?? { ...MILD, status: demand ? 'pass' : 'idle' };
  const basis = requirement.filter((part) => typeof part !== 'string');
  return fitCheck('environment', status, {
    clause: seat.standard.environment.clause,
    demand,
    requirement,
    note,
    basis,
  });
}
