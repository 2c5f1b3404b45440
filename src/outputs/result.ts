import { cautionsOn } from '../engine/advice/cautions.ts';
import { conditionsOf, inOneLine } from '../engine/advice/conditions.ts';
import { endPlayShares } from '../engine/advice/end-play-shares.ts';
import { notesOn } from '../engine/advice/notes.ts';
import { remediesFor } from '../engine/advice/remedies.ts';
import { answerTo, estimateReason, verdictSentence } from '../engine/advice/sentences.ts';
import { daggersOf, sourcesOf, specificationOf } from '../engine/advice/specification.ts';
import { tradeNumber } from '../engine/standards/parts.ts';
import type { Check } from '../engine/checks/check.ts';
import { leastLength } from '../engine/checks/groove-location.ts';
import { shimTable, thickestShim } from '../engine/checks/shims.ts';
import { warningOn, type Limits, type Phrase } from '../engine/figures/figures.ts';
import { workingOf } from '../engine/figures/working.ts';
import { estimatesOf, isLoaded, type RingResult } from '../engine/select/assess-ring.ts';
import type { Assessment } from '../engine/select/evaluate.ts';
import { SYSTEM_NAMES, systemOf } from '../engine/select/system.ts';
import { say } from '../quantities/print.ts';
import { printStep } from '../quantities/print-step.ts';
import type { Units } from '../quantities/units.ts';
import { calloutOf } from './callout.ts';
import { designForm } from '../inputs/design-form.ts';
import type { DesignWork } from '../inputs/design-boxes.ts';
import { splitFragment, writeLink } from '../persistence/link.ts';
import type { Result, ResultCheck, ResultRing } from './result-types.ts';

const NUMBER_UNITS = {
  length: 'in',
  force: 'lbf',
  weight: 'lb',
  stress: 'psi',
  pressure: 'psi',
  stiffness: 'lbf/in',
  energy: 'in·lbf',
  moment: 'in·lbf',
  speed: 'rpm',
  frequency: 'Hz',
  acceleration: 'g',
  temperature: '°F',
};

const plainLimits = ({ min, max }: Limits) => ({ min: min.value, max: max.value });

function plainCheck(check: Check, units: Units): ResultCheck {
  return {
    id: check.id,
    status: check.status,
    demand: check.demand?.value,
    capacity: check.capacity?.value,
    margin: check.margin?.value,
    worstCaseCapacity: check.worst?.capacity.value,
    limits: check.limits && plainLimits(check.limits),
    inferred: check.inferred.length > 0,
    estimate: estimateReason(check),
    clause: check.clause,
    working: workingOf(check).steps.map((step) => ({
      symbol: step.symbol,
      formula: printStep(step, units).formula,
      values: Object.fromEntries(step.terms.map(({ symbol, value }) => [symbol, value])),
      result: step.value,
    })),
    note: check.note && say(check.note, units),
  };
}

function plainRing(ring: RingResult, sentence: Phrase, units: Units): ResultRing {
  const { seat, groove, location, remainder, checks } = ring;
  const { part, size } = seat;
  return {
    part: part.number,
    name: part.name,
    tradeNumber: part.standard.showsTrade ? tradeNumber(part) : undefined,
    finish: part.finish,
    side: seat.side.id,
    listedShaft: size.diameter,
    nearSize: ring.nearSize,
    verdict: ring.verdict ?? null,
    loaded: isLoaded(ring),
    estimated: estimatesOf(ring).length > 0,
    sentence: say(sentence, units),
    governing: ring.governing?.id,
    allowableThrust: ring.allowable?.capacity.value,
    checks: checks.map((check) => plainCheck(check, units)),
    groove: {
      diameter: plainLimits(groove.diameter),
      width: plainLimits(groove.width),
      widthWarning: warningOn(groove.width.min),
      diameterClass: groove.fits.diameter?.name,
      widthClass: groove.fits.width?.name,
      depth: plainLimits(groove.depth),
      location: location?.machinable ? plainLimits(location) : undefined,
      bottomRadiusMax: groove.bottomRadius.value,
      bottomRadiusMin: groove.leastBottomRadius?.value,
      runoutMax: groove.runout?.value,
      edgeMarginMin: groove.edgeMargin.value,
    },
    endPlay: location?.machinable ? plainLimits(location.gap) : undefined,
    endPlayShares:
      location && endPlayShares(ring).map(({ name, amount }) => ({ name, amount: amount.value })),
    leastLength: leastLength(ring)?.value,
    shims: location?.shims && {
      step: location.shims.step.value,
      gap: plainLimits(location.shims.measured),
      thickest: thickestShim(location.shims).value,
      table: shimTable(location.shims).map(({ gap, shim }) => ({ gap: plainLimits(gap), shim: shim.value })),
    },
    spring: location?.spring && {
      height: plainLimits(location.spring.height),
      preload: plainLimits(location.spring.preload),
    },
    dishing: ring.dishing?.value,
    conditions: Object.fromEntries(
      conditionsOf(ring).map((condition) => [condition.label, say(inOneLine(condition), units)]),
    ),
    shaftLeft: { area: remainder.area, torsion: remainder.torsion, wall: remainder.wall?.value },
    callout: calloutOf(ring, units),
    specification: Object.fromEntries(
      specificationOf(part, size).map(({ label, text }) => [label, say(text, units)]),
    ),
    cautions: cautionsOn(ring).map((text) => say(text, units)),
    notes: notesOn(ring).map((text) => say(text, units)),
    inferred: daggersOf(part, size, checks),
    sources: sourcesOf(part, size),
  };
}

/** `display` sets the language of the sentences; the numbers are always inch-pound. */
export function resultOf(assessment: Assessment, work: DesignWork, display?: Units): Result {
  const units = display ?? 'in';
  const link = writeLink(designForm, work, display);
  const applied = writeLink(designForm, { ...work, aside: undefined }, display);
  const inputs = new URLSearchParams(splitFragment(applied).query);
  inputs.delete('v');
  const families = assessment.offers.map(({ standard, ring, alternative, reason }) => ({
    standard: standard.id,
    name: standard.name,
    ring:
      ring &&
      plainRing(ring, ring === assessment.chosen.ring ? answerTo(assessment) : verdictSentence(ring), units),
    alternative,
    reason: reason && say(reason, units),
  }));
  return {
    format: 'ringseat-result',
    version: 1,
    appVersion: __APP_VERSION__,
    numberUnits: NUMBER_UNITS,
    link,
    inputs: Object.fromEntries(inputs),
    system: SYSTEM_NAMES[systemOf(assessment.design)],
    ring: families[assessment.offers.indexOf(assessment.chosen)]?.ring ?? null,
    reason: assessment.chosen.ring ? undefined : say(answerTo(assessment), units),
    remedies: remediesFor(assessment).map(({ text }) => say(text, units)),
    families,
  };
}
