import type { Version } from '../engine/design/versions.ts';
import type { InspectedDesign } from '../engine/measure/inspect.ts';
import type { RingResult } from '../engine/select/assess-ring.ts';
import { inDisplayUnits } from '../quantities/print.ts';
import type { DesignKey } from './design-fields.ts';
import { designForm } from './design-form.ts';
import { versionOf, type Texts } from './fields.ts';
import type { InspectValues } from './inspect-form.ts';

/** The design's inputs that Inspect has too, under Inspect's keys. Its own `radius` is the groove's. */
const SHARED = {
  fit: 'fit',
  bearing: 'bearing',
  washer: 'washer',
  thrust: 'thrust',
  material: 'material',
  yield: 'yield',
  longTerm: 'longTerm',
  estimates: 'estimates',
  radius: 'cornerRadius',
  chamfer: 'chamfer',
  play: 'play',
  widthMin: 'widthMin',
  widthMax: 'widthMax',
  machiningTol: 'machiningTol',
} as const satisfies Record<Exclude<keyof InspectedDesign, 'version'>, keyof InspectValues>;

/** Inputs that Inspect lacks, but that cannot lower what the ring or groove holds. */
const HARMLESS = new Set<string>([
  'v',
  ...(['side', 'shaft', 'housing', 'endPlay', 'room', 'service', 'sideFit', 'takeUp'] satisfies DesignKey[]),
  ...([
    'system',
    'finish',
    'family',
    'part',
    'prefer',
    'shown',
    'project',
    'item',
    'author',
  ] satisfies DesignKey[]),
]);

const pairs = Object.entries(SHARED);

export function inspectedDesign(typed: InspectValues, version: Version): InspectedDesign {
  const values = { widthMin: typed.bearing?.widthMin, widthMax: typed.bearing?.widthMax, ...typed };
  return { ...Object.fromEntries(pairs.map(([key, own]) => [key, values[own]])), version };
}

/** The thrust stays behind if Inspect, lacking some input, would give it a kinder margin than Design did. */
export function designToInspect(typed: Texts, ring: RingResult): Texts {
  const texts = designForm.separate?.(typed) ?? typed;
  const derated = (ring.seat.design.edge ?? Infinity) < ring.groove.fullEdgeMargin.value;
  const whole = Object.keys(texts).every(
    (key) => !texts[key] || key in SHARED || HARMLESS.has(key) || (key === 'edge' && !derated),
  );
  const nominal = `${Number(inDisplayUnits(ring.seat.S, 'mm').toFixed(4))} mm`;
  const size = ring.seat.size.largest && !ring.nearSize ? (texts.shaft ?? nominal) : '';
  const carried = {
    ...Object.fromEntries(pairs.map(([key, own]) => [own, texts[key] ?? ''])),
    size,
    v: String(versionOf(designForm, typed)),
  };
  return whole ? carried : { ...carried, thrust: '' };
}

export const inspectToDesign = (texts: Texts): Texts => ({
  ...Object.fromEntries(pairs.map(([key, own]) => [key, texts[own] ?? ''])),
  edge: texts.edge ?? '',
  v: texts.v ?? '',
});
