import { FINISHES, isStainless } from '../../engine/catalogue/finishes.ts';
import { designFields } from '../../inputs/design-fields.ts';
import type { DesignTexts } from '../../inputs/design-boxes.ts';
import { valueOf } from '../../inputs/fields.ts';
import type { PartsList } from '../columns/columns.ts';
import { proseOf } from './row-name.ts';
import type { Row } from '../files/grid.ts';

/** Materials that may be weaker than what a row is rated on: by a seat's class, and by a ring's alloy. */
const MATERIALS: { words: string; seat?: string; ring?: string }[] = [
  {
    words: 'stainless(?: steel)?|edelstahl|inox|rostfrei|v?[24]a|a[24]|304|316l?',
    seat: 'stainless',
    ring: 'cres',
  },
  { words: 'beryllium(?: copper)?|becu', ring: 'becu' },
  { words: 'alumini?um|alu|606[13]|6082|7075', seat: 'aluminium' },
  { words: 'brass|bronze|messing', seat: 'brass' },
  { words: '(?:cast|gr[ae]y|ductile) iron|(?:grau)?guss(?:eisen)?', seat: 'cast-iron' },
  { words: 'mild steel|baustahl|s235|a36|1018', seat: 'carbon-steel' },
  {
    words:
      'plastic|kunststoff|nylon|acetal|delrin|pom|peek|polycarbonate|petg|pla|abs|printed|wood(?:en)?|magnesium|die[- ]?cast',
  },
];

const SEAT = 'shaft|axle|rod|pin|tube|housing|bore|hub|welle|achse|gehäuse';
const MENTION = new RegExp(
  String.raw`(?:^|[\s(,;:/])((?:${MATERIALS.map(({ words }) => `(${words})`).join('|')})(?:-t\d)?(?:[- ]?(${SEAT})s?)?)(?![\p{L}\d])`,
  'giu',
);

/**
 * A row's own words may give a material that no column does, as "on aluminium shaft" does. It is asked about, unless
 * the inputs already allow for it. `ownSeat`: the row itself gives its shaft's or housing's strength.
 */
export function unreadMaterial(
  row: Row,
  list: PartsList,
  inputs: DesignTexts,
  ownSeat: boolean,
): string | undefined {
  for (const cell of proseOf(row, list)) {
    for (const [, said, ...groups] of cell.matchAll(MENTION)) {
      const { seat, ring } = MATERIALS[groups.findIndex(Boolean)] ?? {};
      if (seat && seat === valueOf(designFields.material, inputs.material, 'in')?.class) continue;
      const ofRing = ring && !groups[MATERIALS.length];
      if (ofRing ? alloyOf(inputs) === ring : ownSeat) continue;
      return ofRing
        ? `The row says “${said}”, which may be the ring’s material. Add it to the ring’s name, or say whose it is.`
        : `The row says “${said}”, but would be rated on another material. Give the shaft’s or housing’s in a “Shaft material” or “Yield” column.`;
    }
  }
  return undefined;
}

function alloyOf({ part, finish }: DesignTexts) {
  const id = valueOf(designFields.finish, finish, 'in') ?? valueOf(designFields.part, part, 'in')?.finish;
  return id && (isStainless(id) ? 'cres' : FINISHES[id].material);
}
