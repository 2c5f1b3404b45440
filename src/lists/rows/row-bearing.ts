import { sizesFor } from '../../engine/checks/size.ts';
import { bearingIn, mayNameBearing, saysBearing } from '../../engine/names/bearing-in-text.ts';
import { ringNamed, type NameReading } from '../../engine/names/reading.ts';
import type { DesignTexts } from '../../inputs/design-boxes.ts';
import type { PartsList } from '../columns/columns.ts';
import { givesLoad, givesSeat } from './row-inputs.ts';
import { proseOf } from './row-name.ts';
import type { Row } from '../files/grid.ts';

const SHARP =
  'The row speaks of a bearing, but the corner is taken as sharp. A bearing’s corner lowers the load: give its number or its corner.';

/** “Circlip for 6205 bearing” says what the ring holds, and that corner can cut its load to a third. */
export function bearingOfRow(
  row: Row,
  list: PartsList,
  texts: DesignTexts,
  reading?: NameReading,
): { bearing?: string; caution?: string } {
  if (texts.bearing ?? texts.radius ?? texts.chamfer ?? texts.washer) return {};
  const cells = proseOf(row, list).filter(mayNameBearing);
  if (!cells.length) return {};
  const [bearing] = cells.flatMap((cell) => {
    const found = bearingIn(cell);
    return found && found.error === undefined ? found.value : [];
  });
  const part = reading && ringNamed(reading);
  const suits = part
    ? bearing &&
      sizesFor(part.standard, bearing.diameter[part.standard.side.id]).some((size) =>
        part.sizes.includes(size),
      )
    : reading?.kind === 'family' &&
      !givesSeat(texts) &&
      new Set(reading.families?.map(({ side }) => side)).size === 1;
  if (bearing && suits && (!part || givesLoad(texts))) return { bearing: bearing.name };
  return givesLoad(texts) && cells.some(saysBearing) ? { caution: SHARP } : {};
}
