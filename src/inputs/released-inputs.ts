import { ALL_VERSIONS, NEWEST_VERSION, VERSIONS, type Version } from '../engine/design/versions.ts';
import { designFields, TITLE_KEYS } from './design-fields.ts';
import { valueOf } from './fields.ts';
import { entriesOf, type Texts } from './work.ts';
import type { DesignKey } from '../engine/design/inputs.ts';

/** The keys and values that each released version added to a design's inputs. These lists never grow. */

const words = (text: string) => text.trim().split(/\s+/);

const ADDED: Partial<Record<Version, { keys: string[]; materials: string[]; finishes: string[] }>> = {
  1: {
    keys: words(`shaft thrust material yield brittle shaftTol bore radius chamfer play friction rpm impact weight accel
      amplitude frequency widthMin widthMax machiningTol endPlay edge room service temp ringFactor grooveFactor
      speedFactor sideFit takeUp finish family part project item author`),
    materials:
      words(`reference 1018-hr 1018-cd 1045-hr 1045-cd 12l14-cd 4140-ann 4140-ht 303 304 316l 17-4-h900 2017-t4
      2024-t4 6061-t6 7075-t6 c360-h02 c464-h02 ti-6al-4v`),
    finishes: words('cadmium zinc phosphate cres becu becu-cadmium'),
  },
  2: {
    keys: words(`side housing fit bearing housingTol housingOd washer torque torqueAmplitude moment ultimate shaftFactor
      reliability radiusMin prefer shown`),
    materials: words(`s235jr s355j2 c45-n c45-qt 11smnpb30-c 42crmo4-qt 16mncr5
      1.4301 1.4305 6082-t6 gjs-400-15 gjl-250`),
    finishes: [],
  },
};

/** The first version in which a name may stand for a material, or leave a ring's finish open. */
const LOOSE_NAMES_SINCE = 2;

const firstThat = (has: (version: Version) => unknown) => ALL_VERSIONS.find(has) ?? NEWEST_VERSION;

const firstWith = (list: 'keys' | 'materials' | 'finishes', name: string) =>
  firstThat((version) => ADDED[version]?.[list].includes(name));

/** Text that cannot be read implies nothing: it is an error in every version. */
export function leastVersionOf(texts: Texts<DesignKey>): Version {
  const material = valueOf(designFields.material, texts.material, 'in');
  const finish = valueOf(designFields.finish, texts.finish, 'in');
  const part = valueOf(designFields.part, texts.part, 'in');
  const family = part?.standard.id ?? valueOf(designFields.family, texts.family, 'in');
  const isAlias =
    material &&
    ![material.id, material.name.toLowerCase()].includes(texts.material?.trim().toLowerCase() ?? '');
  const needed = [
    // The title block only labels a design, so it moves none to later rules.
    ...entriesOf(texts).map(
      ([key, text]) => text.trim() && !TITLE_KEYS.includes(key) && firstWith('keys', key),
    ),
    material && firstWith('materials', material.id),
    finish && firstWith('finishes', finish),
    family && firstThat((version) => VERSIONS[version].families?.includes(family)),
    (isAlias || part?.finishOpen) && LOOSE_NAMES_SINCE,
  ];
  return firstThat((version) => needed.every((least) => !least || least <= version));
}

/** An older version's tolerance of L, where there is a stack for it to apply to. */
export function defaultsOf(
  texts: Texts<'widthMin' | 'widthMax' | 'bearing' | 'machiningTol'>,
  version: Version,
): Texts<'machiningTol'> {
  const hasStack = Boolean(texts.widthMin ?? texts.widthMax ?? texts.bearing);
  return hasStack && !texts.machiningTol ? { machiningTol: toleranceOf(version) } : {};
}

export const toleranceOf = (version: Version) => `${VERSIONS[version].machiningTol.mm} in`;
