import { firstStandards } from '../engine/catalogue/standards/index.ts';
import { designFields } from './design-fields.ts';
import { valueOf, type Texts } from './fields.ts';

/** What version 1 of the design's inputs has. These lists never grow. */

const KEYS = new Set(
  `v shaft thrust material yield brittle shaftTol bore radius chamfer play friction rpm impact weight accel amplitude
  frequency widthMin widthMax machiningTol endPlay edge room service temp ringFactor grooveFactor speedFactor sideFit
  takeUp finish family part project item author`.split(/\s+/),
);

const MATERIALS =
  `reference 1018-hr 1018-cd 1045-hr 1045-cd 12l14-cd 4140-ann 4140-ht 303 304 316l 17-4-h900 2017-t4
  2024-t4 6061-t6 7075-t6 c360-h02 c464-h02 ti-6al-4v`.split(/\s+/);

/** Text that cannot be read implies nothing: it is an error in either version. */
export function needsVersion2(texts: Texts): boolean {
  if (Object.keys(texts).some((key) => texts[key]?.trim() && !KEYS.has(key))) return true;
  const material = valueOf(designFields.material, texts.material, 'in');
  const part = valueOf(designFields.part, texts.part, 'in');
  const family = part?.standard.id ?? valueOf(designFields.family, texts.family, 'in');
  const isAlias =
    material &&
    ![material.id, material.name.toLowerCase()].includes(texts.material?.trim().toLowerCase() ?? '');
  return Boolean(
    (material && !MATERIALS.includes(material.id)) ||
    isAlias ||
    part?.finishOpen ||
    (family && !firstStandards.some(({ id }) => id === family)),
  );
}
