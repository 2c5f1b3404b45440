import type { Kind } from '../../engine/figures/figures.ts';
import { findUnit, kindName, kindOfUnit, unitsOf, type Unit } from '../../quantities/units.ts';
import type { DesignKey } from '../../engine/design/inputs.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { measuredBy } from '../../inputs/fields.ts';

const BRACKETED = /[([{]([^()[\]{}]*)[)\]}]/g;
const QUALIFIER = /^(max|min|peak|nom|nominal|static|dynamic|axial|design|actual|required|od|id|ø)\.?$/i;
/** Units that no input takes. Outside brackets, they would otherwise pass for words. */
const FOREIGN_UNIT =
  /^(t|tons?|tonnes?|tf|dan|mn|kp|klbf?|ozf|m|[μu]m|ft|mils?|k|kelvin|rps|rad|bar|[kg]?pa|[km]j|knm|%)$/i;

const isUnit = (word: string) => FOREIGN_UNIT.test(word) || (kindOfUnit(word) ?? 'number') !== 'number';

function unitNamed(kind: Kind | undefined, text: string): Unit | undefined {
  const spelling = text.replace(/^([1u]\/min|min-1)$/i, 'rpm');
  return kind && (findUnit(kind, spelling) ?? findUnit(kind, spelling.replace(/^in /i, '')));
}

/** The words outside brackets that are units. A lone letter may be a symbol, as in "Force F". */
function unitsAmongWords(text: string, kind: Kind | undefined): string[] {
  const heading = text.trim();
  for (const { index } of heading.matchAll(/[\s_,/-]/g)) {
    const ending = heading.slice(index + 1).trim();
    if (/[^\s.-]/.test(ending) && unitNamed(kind, ending)) return [ending];
  }
  return (heading.match(/[\p{L}°]+|["%]/gu) ?? []).filter(
    (word, place) =>
      !/^in$/i.test(word) &&
      (unitNamed(kind, word) ?? ((word.length > 1 || (place > 0 && /[tm%]/.test(word))) && isUnit(word))),
  );
}

/** The unit that any heading gives to the input chosen for it, or why the two do not go together. */
export function unitInHeading(heading: string, key: DesignKey): { unit?: Unit; problem?: string } {
  const { label } = designFields[key];
  const kind = measuredBy(designFields[key]);
  const text = heading.replaceAll('″', '"').normalize('NFKC');
  const bracketed = [...text.matchAll(BRACKETED)]
    .flatMap(([, inside = '']) => inside.split(','))
    .map((word) => word.trim())
    .filter((word) => word && !QUALIFIER.test(word) && (kind ?? isUnit(word)));
  const named = bracketed.length ? bracketed : unitsAmongWords(text.replace(BRACKETED, ' '), kind);

  const unsuited = named.find((word) => !unitNamed(kind, word));
  if (unsuited !== undefined) {
    const takes =
      kind && kind !== 'number'
        ? `is ${kindName(kind)} (${unitsOf(kind)
            .map((unit) => unit.label)
            .join(', ')})`
        : 'takes no unit';
    return {
      problem: `The heading gives “${unsuited.slice(0, 40)}”, but “${label}” ${takes}. Change the heading, or choose again.`,
    };
  }
  const [unit, other] = new Set(named.map((word) => unitNamed(kind, word)));
  return other ? { problem: 'The heading gives two units. Leave one in it.' } : { unit };
}
