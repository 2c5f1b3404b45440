// The rules that turn ratings into a verdict, written out a second time. It shares no code with the engine.
import { dishing } from './oracle-corner.js';
import {
  coversThinHousing,
  estimatedRatings,
  grooveStrength,
  hammering,
  stainlessShares,
} from './oracle-estimates.js';
import { fitStatuses, outwardOf, passIf, worstOf } from './oracle-fit.js';
import { strength } from './oracle-material.js';
import { shaftFactors } from './oracle-shaft.js';
import {
  capacities,
  dimensions,
  grooveFactorOf,
  holdsSpeed,
  isUnratedStainless,
  ringFactorOf,
  springRatings,
  travel,
} from './oracle.js';
import { BEARINGS, isInternal, MM, NOISE, within } from './tables.js';

const { PI, max, sqrt } = Math;
const GROOVE_LOADS = ['groove-thrust', 'groove-impact', 'groove-vibration'];

const compare = (demand, capacity) =>
  !demand ? 'idle' : Number.isFinite(capacity) ? passIf(within(demand, capacity)) : 'unrated';

/** The inputs with what a bearing fills in, and the lengths and forces that several rules share. */
export function designOn(row, inputs) {
  const { thrust = 0, impact = 0, weight = 0, accel = 0, shaftTol, housingTol } = inputs;
  const bearing = BEARINGS.find(({ designation }) => designation === inputs.bearing);
  const cornerTyped = !bearing || (inputs.radius ?? inputs.chamfer) !== undefined;
  const filled = bearing && {
    [isInternal(row) ? 'housing' : 'shaft']: bearing[isInternal(row) ? 'outside' : 'bore'] / MM,
    widthMin: (bearing.width - bearing.width_minus) / MM,
    widthMax: bearing.width / MM,
    ...(!cornerTyped && bearing.corner && { chamfer: bearing.corner / MM }),
  };
  const design = { ...filled, ...inputs, bearing, cornerTyped, thrust, impact };
  const { shaft, housing, bore, housingOd, widthMin, widthMax, washer = 0 } = design;
  const outward = outwardOf(row);
  const { G, diameter, runout = 0 } = dimensions(row, 'phosphate');
  const S = shaft ?? housing;
  const deepest = diameter[isInternal(row) ? 1 : 0];
  const behind = bore || housingOd;
  return {
    ...design,
    ...(widthMin && { widthMin: widthMin + washer, widthMax: widthMax + washer }),
    estimates: inputs.estimates ?? inputs.v === 3,
    S,
    seat: S + outward * (shaftTol ?? housingTol ?? 0),
    depth: (outward * (G - S)) / 2,
    wall: behind ? (outward * (behind - deepest) - runout) / 2 : Infinity,
    section: behind && (PI / 4) * max(0, outward * (behind ** 2 - deepest ** 2)),
    inertia: weight * accel,
    force: thrust + weight * accel,
  };
}

/** Each load check's capacity, and the corner. */
function ratings(row, finish, design, material) {
  const { estimates, wall, depth, section, speedFactor = 1 } = design;
  const given = { ...design, Y: material.Y };
  const { corner, ...rated } = estimates
    ? estimatedRatings(row, finish, design, material)
    : { ...capacities(row, finish, given), corner: springRatings(row, finish, given).corner };
  const { Y, grooveFactor } = grooveStrength(row, design, material);
  rated.speed /= speedFactor;
  rated['net-section'] = (Y * section) / grooveFactor;
  const depths = max(0, wall / depth);
  if (!isInternal(row) && depths < 2)
    for (const id of GROOVE_LOADS) rated[id] *= depths < 1 ? depths ** 2 / 2 : depths / 2;
  if (material.creeps) for (const id of [...GROOVE_LOADS, 'net-section']) rated[id] = NaN;
  const forbidden = material.brittle && !(estimates && isInternal(row));
  return { corner, rated: forbidden ? {} : rated, forbidden };
}

function shaftStatuses(row, finish, design, material) {
  const { moment, torqueAmplitude, impact, inertia, depth, force } = design;
  const { G, width } = dimensions(row, finish);
  const [ny, nf] = shaftFactors(design, { ...material, G, W: width[0], t: depth, P: force });
  const tires = moment || torqueAmplitude;
  return {
    'shaft-yield': worstOf([compare(1.5, ny), passIf(!impact && !material.creeps, 'unrated')]),
    'shaft-fatigue': impact || inertia || material.brittle ? 'unrated' : compare(tires && 1.5, nf),
  };
}

function combined(demands, rated) {
  const share = (id) => (demands[id] && rated[id] ? demands[id] / rated[id] : 0);
  const sums = [
    ...['ring', 'groove'].map((of) => [
      share(`${of}-thrust`),
      share(`${of}-vibration`),
      sqrt(share(`${of}-impact`)),
    ]),
    [share('rotation'), share('speed') ** 2],
  ].filter((terms) => terms.filter(Boolean).length > 1);
  return worstOf(sums.map(([a, b, c = 0]) => passIf(within(a + b + c, 1), 'unrated')));
}

function wallStatus(row, design, twisted) {
  const { wall, depth, impact, force, rpm, estimates } = design;
  if (wall <= NOISE) return 'fail';
  if (!within(0.25 / MM, wall) && (force || impact || twisted || rpm)) return 'unrated';
  const needsThreeDepths =
    impact || (isInternal(row) && force && !(estimates && coversThinHousing(row, design)));
  return passIf(!needsThreeDepths || within(3 * depth, wall), 'unrated');
}

/** Every check once, with estimates or without as the design says. */
function checks(row, finish, design) {
  const { thrust, impact, inertia, force, rpm, friction, estimates } = design;
  const material = strength(design);
  const { rated, corner, forbidden } = ratings(row, finish, design, material);
  const demands = {
    'ring-thrust': thrust,
    'groove-thrust': thrust,
    'ring-impact': impact,
    'groove-impact': impact,
    'ring-vibration': inertia,
    'groove-vibration': inertia,
    'net-section': design.section !== undefined && force,
    rotation: friction && force,
    speed: rpm,
  };
  const status = Object.fromEntries(
    Object.entries(demands).map(([id, demand]) => [id, compare(demand, rated[id])]),
  );
  if (status.speed === 'fail' && holdsSpeed(row)) status.speed = 'unrated';
  if (rpm && isInternal(row)) {
    const known = estimates ? stainlessShares(row, finish, design).speed : !isUnratedStainless(row, finish);
    status.speed = passIf(known, 'unrated');
  }
  if (friction) {
    const doubtful = impact || row.id === 'MS16628';
    status.rotation = row.id === 'MS3216' ? 'pass' : worstOf([status.rotation, passIf(!doubtful, 'unrated')]);
  }
  const twisted = design.moment || design.torque || design.torqueAmplitude;
  if (twisted) Object.assign(status, shaftStatuses(row, finish, design, material));
  if (forbidden) for (const id of Object.keys(status)) if (status[id] !== 'idle') status[id] = 'unrated';

  status.combined = combined(demands, rated);
  status.corner = corner.status;
  if (design.section !== undefined) status.bore = wallStatus(row, design, twisted);
  return { status: { ...status, ...fitStatuses(row, finish, design, material) }, rated, demands, corner };
}

/** An unrated check fails where even the best ring or groove would. No estimate takes part. */
function failAboveCeiling(row, design, { status, rated }) {
  const {
    thrust,
    force,
    S,
    seat,
    edge,
    ringFactor = ringFactorOf(row),
    grooveFactor = grooveFactorOf(row),
  } = design;
  const Y = strength({ ...design, estimates: false }).bestY;
  const best = capacities(row, 'phosphate', { Y, S, seat, edge, ringFactor, grooveFactor });
  for (const [of, factor] of Object.entries({ ring: ringFactor, groove: grooveFactor })) {
    const ceiling = best[`${of}-thrust`];
    if (![compare(thrust, ceiling), compare(force, ceiling * factor)].includes('fail')) continue;
    for (const id of [`${of}-thrust`, `${of}-vibration`])
      if (status[id] === 'unrated') [status[id], rated[id]] = ['fail', undefined];
  }
}

/** A check that fails by the standards stays as it is; a demand above an estimate is unrated. */
function withEstimates(row, finish, design, standard) {
  const hammers = row.id !== 'MS16628' || !standard.corner.sharp;
  const impact = design.impact + (hammers ? hammering(row, finish, design) : 0);
  const result = checks(row, finish, { ...design, impact });
  const { status, rated, demands, corner } = result;
  for (const id of Object.keys(status)) {
    if (standard.status[id] === 'fail')
      [status[id], rated[id], demands[id]] = ['fail', standard.rated[id], standard.demands[id]];
    else if (status[id] === 'fail') status[id] = 'unrated';
  }
  if (compare(design.thrust, corner.failsAbove) === 'fail') status['ring-thrust'] = 'fail';
  failAboveCeiling(row, design, result);
  return result;
}

/**
 * Each check's `status`, capacity (`rated`) and demand, the `verdict`, the greatest `endPlay` and the `dishing`.
 * `inputs` are those of `assess`, as numbers.
 */
export function judge(row, finish, inputs) {
  const design = designOn(row, inputs);
  const standard = checks(row, finish, { ...design, estimates: false });
  failAboveCeiling(row, design, standard);
  const estimated = design.estimates && Object.values(standard.status).includes('unrated');
  const result = estimated ? withEstimates(row, finish, design, standard) : standard;
  return {
    ...result,
    verdict: worstOf(Object.values(result.status)),
    endPlay: design.widthMin && travel(row, finish, design),
    dishing: dishing(row, design, design.force),
  };
}
