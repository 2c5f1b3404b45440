import { MM, roundNoise } from '../figures/figures.ts';
import type { System } from '../catalogue/table-types.ts';

/** What each version of a design's inputs means. People hold links of every version, so a released row never changes. */

export type Version = 1 | 2 | 3;

export const NEWEST_VERSION = 3;

export interface VersionRules {
  /** The standards that a design chooses among, in the order that breaks ties. Absent: all of them. */
  families?: readonly string[];
  order: 'margin' | 'commonness' | 'first-choice';
  /** Whether the estimates apply unless the `estimates` input turns them off. */
  estimates: boolean;
  /** The tolerance of L where none is entered, by the ring's system. */
  machiningTol: Record<System, number>;
  /** Of the sizes near a diameter that a family does not list, the one that is tried. */
  nearSize: 'nearest' | 'best';
  /** Where the service needs a stainless ring and no finish is chosen, stainless is taken. */
  choosesStainless: boolean;
  /** A name with 304, 316, A2 or A4 means the `austenitic` finish, and not `cres`. */
  readsSoftStainless: boolean;
  /** A ring that is named with no diameter is rated on its own. */
  assumesDiameter: boolean;
  /** A link or a stored design notes the ring that was on show. */
  recordsRing: boolean;
  /** A link that gives no display units opens in its design's own system, and not in inches. */
  displayFollowsSystem: boolean;
  /** A typed yield strength may stand beside a material, and overrules its strength. */
  yieldOverrulesMaterial: boolean;
  /** A parts list may name its rings in any column, and not only in its part column. */
  findsRingsInAnyColumn: boolean;
  /** A parts list's load with no unit is in the list's units, though the user never stated them. */
  assumesLoadUnit: boolean;
}

const INCH_TOLERANCE = 0.003;

export const VERSIONS: Record<Version, VersionRules> = {
  1: {
    families: ['MS3217', 'MS16628', 'MS16633', 'MS3216'],
    order: 'margin',
    estimates: false,
    machiningTol: { in: INCH_TOLERANCE, mm: INCH_TOLERANCE },
    nearSize: 'nearest',
    choosesStainless: false,
    readsSoftStainless: false,
    assumesDiameter: false,
    recordsRing: false,
    displayFollowsSystem: false,
    yieldOverrulesMaterial: false,
    findsRingsInAnyColumn: false,
    assumesLoadUnit: true,
  },
  2: {
    families: ['MS16624', 'DIN471', 'MS16625', 'DIN472', 'MS16633', 'DIN6799', 'MS3217', 'MS16628', 'MS3216'],
    order: 'commonness',
    estimates: false,
    machiningTol: { in: INCH_TOLERANCE, mm: INCH_TOLERANCE },
    nearSize: 'nearest',
    choosesStainless: true,
    readsSoftStainless: false,
    assumesDiameter: true,
    recordsRing: true,
    displayFollowsSystem: false,
    yieldOverrulesMaterial: false,
    findsRingsInAnyColumn: true,
    assumesLoadUnit: true,
  },
  3: {
    order: 'first-choice',
    estimates: true,
    machiningTol: { in: INCH_TOLERANCE, mm: roundNoise(0.1 * MM) },
    nearSize: 'best',
    choosesStainless: true,
    readsSoftStainless: true,
    assumesDiameter: true,
    recordsRing: true,
    displayFollowsSystem: true,
    yieldOverrulesMaterial: true,
    findsRingsInAnyColumn: true,
    assumesLoadUnit: false,
  },
};

export const ALL_VERSIONS = Object.keys(VERSIONS).map(Number) as Version[];

/** The version that a link, a flag or a stored record names, if it is one. */
export const versionNamed = (name: unknown) =>
  ALL_VERSIONS.find((version) => String(version) === String(name));

export const rulesOf = ({ version = NEWEST_VERSION }: { version?: Version }) => VERSIONS[version];
