/** Headings that parts lists have for their own purposes, in English and German. */

const anyOf = (...groups: string[]) => new RegExp(`^(${groups.join('|')})$`);

const QUANTITY = 'qty|qnty|quantity|quantities|count|pcs|pieces|(bestell)?menge|anzahl|anz|stk|stück(zahl)?';
const DESCRIPTION = 'descriptions?|descr?|designation|nomenclature|bezeichnung|benennung|beschreibung';

/** Each makes a heading harmless. */
const SUBJECT = anyOf(
  QUANTITY,
  DESCRIPTION,
  'item|line|row|pos|position|index|level|id|no|nr|num|number|ref|refs|reference|referenz|designators?|tag',
  'pn|mpn|sku|nsn|cage|code|serial|name|title|label|drawing|dwg|zeichnung|rev|revision|version|sheet',
  '(artikel|teile?|sach|bestell|zeichnungs|positions|serien|hersteller)?(nummer|nr)|artikel',
  'assembly|assy|baugruppe|category|kategorie|projekt|customer|kunde|owner|by|bearbeiter|status',
  'prices?|costs?|subtotal|currency|(einzel|gesamt|stück)?preis|kosten|währung',
  'notes?|remarks?|comments?|message|bemerkung(en)?|anmerkung(en)?|hinweise?|kommentare?|notiz(en)?',
  'suppliers?|vendors?|manufacturer|mfr|mfg|maker|brand|distributor|source|lieferant|hersteller|bezugsquelle',
  'urls?|links?|website|datasheet|datenblatt|image|photo|bild',
  'date|datum|lead|leadtime|delivery|liefer(zeit|datum|termin)|stock|bin|lager(ort|bestand)|bestand',
  'ordered|received|sold|approved|verdict|substitutes?',
);

/** These may stand beside a subject. "Shaft" may not: "Shaft ID" is a bore. */
const QUALIFIER = anyOf(
  'parts?|ring|product|catalog(ue)?|order|purchase|po|bom|find|internal|old|new|alt|alternat(iv)?e',
  'units?|each|ea|per|total|ext|extended|net|pack|req|reqd|required|needed|of|on|hand|and|time',
  'created|modified|updated|checked|drawn|due|usd|eur|euro|gbp|chf|cad|lfd|je|pro|gesamt|netto|brutto',
);

const wordsOf = (heading: string) =>
  heading
    .normalize('NFKC')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\bp\/n\b/g, 'pn')
    .replace(/\bin stock\b/, 'stock')
    .replace(/#/g, ' no ')
    .match(/[\p{L}%°"″]+/gu) ?? [];

/** Every word must be known, so that "Item load" and "Notes (kN)" are not passed over. */
export function isHarmless(heading: string): boolean {
  const words = wordsOf(heading);
  return (
    words.some((word) => SUBJECT.test(word)) &&
    words.every((word) => SUBJECT.test(word) || QUALIFIER.test(word))
  );
}

const LISTING = anyOf(QUANTITY, DESCRIPTION);

/** A quantity or a description shows that each row is a part, and not a design. */
export const listsParts = (headings: string[]) =>
  headings.some((heading) => wordsOf(heading).some((word) => LISTING.test(word)));

export const headsUnits = (heading: string) =>
  /^(units?|uom|unit of measure|einheit)$/.test(wordsOf(heading).join(' '));

const PROPERTIES = [
  ['material', /^(material|matl?|werkstoff)$/],
  ['finish', /^((surface )?(finish|treatment)|coating|plating|oberfläche|beschichtung)$/],
  ['weight', /^((unit|total) )?(weight|mass|(einzel|gesamt)?gewicht|masse)( (each|k?g|lbs?|oz))*$/],
] as const;

/** The property that a heading names without saying whose it is. */
export function bareProperty(heading: string) {
  const words = wordsOf(heading).join(' ');
  return PROPERTIES.find(([, pattern]) => pattern.test(words))?.[0];
}

export const headsRingMaterial = (heading: string) =>
  /^ring ?(material|werkstoff)$/.test(wordsOf(heading).join(' '));
