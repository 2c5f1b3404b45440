import { materials } from '../../engine/design/materials.ts';
import type { Material } from '../../engine/catalogue/table-types.ts';

/** These say no more than a grade's number does. A temper or a condition is never passed over. */
const GENERAL_WORDS =
  /(^|[^a-z])(stainless|steel|stahl|edelstahl|ss|sst|sus|cres|inox|aisi|sae|uns|type|alloy|carbon|alumin(i)?um|alu|al|aa|en|aw|bar|rod)(?![a-z])/g;

const keyOf = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(GENERAL_WORDS, '$1')
    .replace(/[^\p{L}\p{N}]/gu, '');

const BY_KEY = new Map(
  materials.flatMap((material) =>
    [material.id, material.name, ...material.aliases].map((name) => [keyOf(name), material] as const),
  ),
);
BY_KEY.delete('');

/** A shaft's or housing's material as people write it: "SS304", "AISI 4140 steel", "Al 6061-T6". */
export const materialNamed = (text: string): Material | undefined => BY_KEY.get(keyOf(text));
