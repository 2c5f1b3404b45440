// The checks that have no margin, written out a second time.
import { cornerSize } from './oracle-corner.js';
import { circlipDepth, dimensions, location, machiningTolerance, travel } from './oracle.js';
import {
  isInternal,
  isMetric,
  isSideMounted,
  MM,
  nearestListed,
  NOISE,
  readCsv,
  thicknessOf,
  within,
} from './tables.js';

const { abs, max } = Math;
const FITS = readCsv('data/fits.csv');

export const passIf = (holds, otherwise = 'fail') => (holds ? 'pass' : otherwise);
export const worstOf = (statuses) =>
  ['fail', 'unrated', 'pass'].find((status) => statuses.includes(status)) ?? 'idle';

/** +1 where the groove is cut outward, in a bore; −1 on a shaft. */
export const outwardOf = (row) => (isInternal(row) ? 1 : -1);

export const isListedFor = (row, S) => within(abs(S - nearestListed(row, S)), row.d1_min ? 0 : 0.001);

/** The groove's depth at the worst limits of both diameters. */
function leastDepth(row, seat) {
  const shallowest = dimensions(row, 'phosphate').diameter[isInternal(row) ? 0 : 1];
  return (outwardOf(row) * (shallowest - seat)) / 2;
}

/** Whether the estimate for a near size covers this diameter. */
export function isRatedNear(row, { S, seat }) {
  const listed = nearestListed(row, S);
  const strain = outwardOf(row) * (listed - S);
  const { G } = dimensions(row, 'phosphate');
  if (!within(abs(listed - G) / 2, outwardOf(row) * (G - seat))) return false;
  if (strain < 0 || isSideMounted(row)) return true;
  const fit = FITS.find(
    (fit) => fit.class === (isInternal(row) ? 'N7' : 'n6') && within(listed * MM, fit.upto),
  );
  return within(strain, (isInternal(row) ? -fit.lower_um : fit.upper_um) / 1000 / MM);
}

function size(row, design) {
  const { S, seat, bearing, estimates } = design;
  if (leastDepth(row, seat) <= NOISE) return 'fail';
  if (bearing && !within(abs(S - bearing[isInternal(row) ? 'outside' : 'bore'] / MM), 0.002))
    return 'unrated';
  return passIf(isListedFor(row, S) || (estimates && isRatedNear(row, design)), 'unrated');
}

/** A brittle housing needs the table's margin, and three depths. */
const hasFullEdge = (row, { edge = Infinity, depth }) =>
  within(max(3 * depth, dimensions(row, 'phosphate').edge), edge);

function edgeMargin(row, design, { brittle }) {
  const { S, edge, depth, estimates } = design;
  if (brittle) return passIf(estimates && isInternal(row) && hasFullEdge(row, design), 'unrated');
  const multiple = ['MS3216', 'MS16633'].includes(row.id) ? 2 : 3;
  return passIf(within(row.t ? circlipDepth(row, S) : isMetric(row) ? row.n / MM : multiple * depth, edge));
}

function environment(row, finish, { service, temp = 70 }, { titanium, tooHot }) {
  const stainless = finish === 'cres' || finish === 'austenitic';
  if (titanium && finish.includes('cadmium')) return 'fail';
  if (!stainless && (service || temp > 450)) return isMetric(row) ? 'unrated' : 'fail';
  return passIf(!tooHot && temp <= 900 && temp >= -100, 'unrated');
}

/** The least force of a prong-lock ring's bow. No other ring lists one. */
export const preload = (row, finish) =>
  row[finish === 'becu' ? 'force_relaxed_becu' : 'force_relaxed_steel'] ?? 0;

function grooveLocation(row, finish, design) {
  const { endPlay = Infinity, impact, force } = design;
  const [nearest, furthest] = location(row, finish, design);
  const machinable = passIf(within(machiningTolerance(row, design), furthest - nearest));
  const [roomy, loose] = {
    MS3216: [machinable, passIf(!impact && within(force, preload(row, finish)))],
    MS16628: [machinable, passIf(!impact && !force, 'unrated')],
  }[row.id] ?? ['pass', 'fail'];
  return worstOf([
    roomy,
    within(travel(row, finish, design), endPlay) ? 'pass' : loose,
    passIf(within(dimensions(row, finish).width[1], nearest), 'unrated'),
  ]);
}

/** The diameter to which a seated ring reaches, and its large section. */
function outline(row) {
  const reach = (G, lug) => G - 2 * outwardOf(row) * lug;
  if (row.id === 'DIN6799') return [row.d3 / MM, (row.d3 - row.d2) / 2 / MM];
  if (isMetric(row)) return [reach(row.d2, row.a) / MM, row.b / MM];
  return [
    row.lug_height ? reach(row.groove_dia, row.lug_height) : (row.outside_dia ?? row.clearance_dia),
    row.large_section ?? (row.overall_height - row.groove_dia) / 2,
  ];
}

/** The diameter that the washer must reach; undefined where nothing is asked of its diameter. */
function washerReach(row, design) {
  const { bearing, washer = 0, S } = design;
  const bridges = washer && !within(cornerSize(design) ?? 0, row.groove_radius_max ?? 0.1 * thicknessOf(row));
  if (!bridges && !(bearing && within(thicknessOf(row) / 2, washer))) return undefined;
  const [, section] = outline(row);
  return max(0, S - 2 * outwardOf(row) * max(1.1 * section, 1.25 * (cornerSize(design) ?? 0)));
}

function clearance(row, finish, design) {
  const needed = [dimensions(row, finish).clearance, washerReach(row, design) ?? []].flat();
  return passIf(
    needed.every((each) => (isInternal(row) ? within(design.room, each) : within(each, design.room))),
  );
}

function bearingClearance(row, design) {
  const { bearing, washer = 0 } = design;
  const [near, far] = isInternal(row) ? [bearing.outside, bearing.bore] : [bearing.bore, bearing.outside];
  const across = (diameter) => (diameter * MM - near) / (far - near);
  const [ringReach] = outline(row);
  const [byRing, byWasher] = [ringReach, washerReach(row, design) ?? ringReach].map(across);
  if (within(1, max(byRing, byWasher))) return 'fail';
  return passIf(within(within(thicknessOf(row), washer) ? byWasher : max(byRing, byWasher), 0.75), 'unrated');
}

/** The status of each fit check but `corner`. */
export function fitStatuses(row, finish, design, material) {
  const { edge, room, widthMin, bearing } = design;
  return {
    size: size(row, design),
    environment: environment(row, finish, design, material),
    ...(edge !== undefined && { 'edge-margin': edgeMargin(row, design, material) }),
    ...(room && { clearance: clearance(row, finish, design) }),
    ...(widthMin && { 'groove-location': grooveLocation(row, finish, design) }),
    ...(bearing && { 'bearing-clearance': bearingClearance(row, design) }),
  };
}
