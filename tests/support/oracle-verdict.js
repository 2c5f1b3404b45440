// The rules that turn ratings into a verdict, written out a second time. It shares no code with the engine.
import {
  capacities,
  circlipDepth,
  cornerOf,
  dimensions,
  grooveFactorOf,
  location,
  MPA,
  NOISE,
} from './oracle.js';
import { shaftFactors } from './oracle-shaft.js';
import { diameterOf, isInternal, isMetric, MM, readCsv } from './tables.js';

const { PI, abs, max, min, sqrt } = Math;
const MATERIALS = readCsv('data/shaft-materials.csv');
const HEAT = readCsv('data/temperatures.csv');

const passIf = (holds, otherwise = 'fail') => (holds ? 'pass' : otherwise);
const within = (value, limit) => value <= limit + NOISE * max(1, abs(limit));
const worstOf = (statuses) =>
  ['fail', 'unrated', 'pass'].find((status) => statuses.includes(status)) ?? 'idle';
const compare = (demand, capacity) =>
  !demand ? 'idle' : Number.isFinite(capacity) ? passIf(within(demand, capacity)) : 'unrated';

/** The yield of the grooved part at its size and temperature; NaN for a bar above the listed sizes. */
function strength({ shaft, material: id, yield: typed, temp = 70 }) {
  const material = MATERIALS.find((entry) => entry.id === (id ?? 'reference'));
  const facts = { brittle: material.brittle === 'yes', titanium: material.class === 'titanium' };
  if (typed) return { ...facts, Y: typed };
  const {
    full_to_f: full,
    reduced_to_f: last,
    reduced_share: share,
  } = HEAT.find((row) => row.class === material.class);
  const band = material.bands
    ?.split(';')
    .map((text) => text.split(/[:/]/).map(Number))
    .find(([upTo]) => within(shaft * MM, upTo));
  const tooLarge = shaft && material.max_size_mm && !within(shaft * MM, material.max_size_mm);
  const cold = tooLarge ? NaN : band ? band[1] * MPA : (material.yield_psi ?? NaN);
  const left = temp <= full || !last ? 1 : 0.9 + (share - 0.9) * min(1, (temp - full) / (last - full));
  const U = band ? band[2] * MPA : material.ultimate_psi;
  const steel = ['carbon-steel', 'alloy-steel'].includes(material.class);
  return { ...facts, U, steel, coldYield: cold, Y: cold * left, tooHot: temp > (last ?? full) };
}

function environment(row, finish, { service, temp = 70 }, { titanium, tooHot }) {
  if (titanium && finish.includes('cadmium')) return 'fail';
  if (finish !== 'cres' && (service || temp > 450)) return isMetric(row) ? 'unrated' : 'fail';
  return passIf(!tooHot && temp <= 900 && temp >= -100, 'unrated');
}

function grooveLocation(row, finish, inputs, force) {
  const { widthMin, endPlay = Infinity, machiningTol = 0.003, impact } = inputs;
  const { thickness, width } = dimensions(row, finish);
  const [nearest, furthest] = location(row, finish, inputs);
  const still = within(furthest - widthMin - thickness[0], endPlay);
  const bowed = {
    MS3216: passIf(
      !impact && within(force, row[finish === 'becu' ? 'force_relaxed_becu' : 'force_relaxed_steel']),
    ),
    MS16628: passIf(!impact && !force, 'unrated'),
  };
  return worstOf([
    passIf(within(machiningTol, furthest - nearest)),
    still ? 'pass' : (bowed[row.id] ?? 'fail'),
    passIf(within(width[1], nearest), 'unrated'),
  ]);
}

/** The status of each check, and the verdict. `inputs` are those of `assess`, as numbers. */
export function judge(row, finish, inputs) {
  const { shaft, housing, bore, housingOd, thrust = 0, impact = 0, rpm = 0, friction, edge, room } = inputs;
  const { weight = 0, accel = 0, speedFactor = 1, grooveFactor = grooveFactorOf(row) } = inputs;
  const inside = isInternal(row);
  const outward = inside ? 1 : -1;
  const S = shaft ?? housing;
  const seat = S + outward * (inputs.shaftTol ?? inputs.housingTol ?? 0);
  const ring = dimensions(row, finish);
  const [shallowest, deepest] = inside ? ring.diameter : ring.diameter.toReversed();
  const depth = (outward * (ring.G - S)) / 2;
  const material = strength(inputs);
  const brittle = inputs.brittle || material.brittle;
  const inertia = weight * accel;
  const force = thrust + inertia;

  const rated = capacities(row, finish, { ...inputs, Y: material.Y, S, seat });
  rated.speed /= speedFactor;
  const behind = bore || housingOd;
  if (behind) {
    const section = (PI / 4) * max(0, outward * (behind ** 2 - deepest ** 2));
    rated['net-section'] = (material.Y * section) / grooveFactor;
  }
  const demands = {
    'ring-thrust': thrust,
    'groove-thrust': thrust,
    'ring-impact': impact,
    'groove-impact': impact,
    'ring-vibration': inertia,
    'groove-vibration': inertia,
    'net-section': behind && force,
    rotation: friction && force,
    speed: rpm,
  };
  const status = Object.fromEntries(
    Object.entries(demands).map(([id, demand]) => [id, compare(demand, rated[id])]),
  );
  if (rpm && inside) status.speed = passIf(!(isMetric(row) && finish === 'cres'), 'unrated');
  if (friction) {
    const doubtful = impact || row.id === 'MS16628';
    status.rotation = row.id === 'MS3216' ? 'pass' : worstOf([status.rotation, passIf(!doubtful, 'unrated')]);
  }
  if (inputs.moment || inputs.torque || inputs.torqueAmplitude) {
    const [ny, nf] = shaftFactors(inputs, { ...material, G: ring.G, W: ring.width[0], t: depth, P: force });
    status['shaft-yield'] = worstOf([compare(1.5, ny), passIf(!impact, 'unrated')]);
    const tires = inputs.moment || inputs.torqueAmplitude;
    status['shaft-fatigue'] = impact || inertia || brittle ? 'unrated' : compare(tires && 1.5, nf);
  }
  if (brittle) for (const id of Object.keys(status)) if (status[id] !== 'idle') status[id] = 'unrated';

  const share = (id) => (demands[id] && rated[id] && !brittle ? demands[id] / rated[id] : 0);
  const sums = [
    ...['ring', 'groove'].map((of) => [
      share(`${of}-thrust`),
      share(`${of}-vibration`),
      sqrt(share(`${of}-impact`)),
    ]),
    [share('rotation'), share('speed') ** 2],
  ].filter((terms) => terms.filter(Boolean).length > 1);
  status.combined = worstOf(
    sums.map((terms) =>
      passIf(
        within(
          terms.reduce((a, b) => a + b),
          1,
        ),
        'unrated',
      ),
    ),
  );

  if (behind) {
    const wall = (outward * (behind - deepest) - (ring.runout ?? 0)) / 2;
    const needsWall = impact || (inside && force);
    status.bore = wall <= NOISE ? 'fail' : passIf(!needsWall || within(3 * depth, wall), 'unrated');
  }
  const listed = row.d1_min ? min(max(S, row.d1_min / MM), row.d1_max / MM) : diameterOf(row);
  status.size =
    outward * (shallowest - seat) <= NOISE
      ? 'fail'
      : passIf(within(abs(S - listed), row.d1_min ? 0 : 0.001), 'unrated');
  const { kind } = cornerOf(row, finish, inputs);
  if (kind === 'over') status.corner = isMetric(row) ? 'unrated' : 'fail';
  if (kind === 'unlisted') status.corner = 'unrated';
  if (edge !== undefined) {
    const multiple = ['MS3216', 'MS16633'].includes(row.id) ? 2 : 3;
    const least = row.t ? circlipDepth(row, S) : isMetric(row) ? ring.edge : multiple * depth;
    status['edge-margin'] = brittle ? 'unrated' : passIf(within(least, edge));
  }
  if (room) status.clearance = passIf(inside ? within(room, ring.clearance) : within(ring.clearance, room));
  status.environment = environment(row, finish, inputs, material);
  if (inputs.widthMin) status['groove-location'] = grooveLocation(row, finish, inputs, force);
  return { status, verdict: worstOf(Object.values(status)) };
}
