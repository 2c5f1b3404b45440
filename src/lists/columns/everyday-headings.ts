/** Headings that parts lists have for their own purposes, mainly in English and German. */

const anyOf = (...groups: string[]) => new RegExp(`^(${groups.join('|')})$`, 'u');

const QUANTITY =
  'qty|qnty|quantity|quantities|count|pcs|pieces|amount|qté|nombre|quantité|cantidad|(bestell)?menge|anzahl|anz|stk|stück(zahl)?|数量|個数|員数|количество|кол';
const DESCRIPTION =
  'descriptions?|descr?|d[eé]signation|descripción|nomenclature|bezeichnung|benennung|beschreibung|品名|名称|наименование';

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
  'components?|hardware|bauteil|teil|where|used|usage|purpose|function|location|subassembly|module|file(name)?|colou?r',
  'buy|shop|store|amazon|aliexpress|mcmaster|misumi|digikey|mouser|thumbnail|picture|configuration',
  'packs|packages|ordered|received|sold|approved|verdict|substitutes?',
);

/** These may stand beside a subject. "Shaft" may not: "Shaft ID" is a bore. */
const QUALIFIER = anyOf(
  'parts?|ring|product|catalog(ue)?|order|purchase|po|bom|find|internal|old|new|alt|alternat(iv)?e',
  'units?|each|ea|per|total|ext|extended|net|pack|req|reqd|required|needed|of|on|hand|and|time',
  'to|for|from|carr|sub|est|estimated|approx|suggested|recommended|example|spares?',
  'created|modified|updated|checked|drawn|due|usd|eur|euro|gbp|chf|cad|lfd|je|pro|gesamt|netto|brutto',
);

export const wordsOf = (heading: string) =>
  heading
    .normalize('NFKC')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\bp\/n\b/g, 'pn')
    .replace(/\bin stock\b/, 'stock')
    .replace(/#/g, ' no ')
    .replace(/[$€£]/g, ' price ')
    .match(/[\p{L}%°"″]+/gu) ?? [];

/** Every word must be known, so that "Item load" and "Notes (kN)" are not passed over. */
export function isHarmless(heading: string): boolean {
  const words = wordsOf(heading);
  return (
    words.some((word) => SUBJECT.test(word)) &&
    words.every((word) => SUBJECT.test(word) || QUALIFIER.test(word))
  );
}

const OF_LOADS = anyOf(
  'loads?|forces?|thrust|\\p{L}*(kraft|last)|speed|rpm|torque|shock|impact|k?n|lbf?s?|kgf?',
);

/** Other words and symbols that a load may go by, also in other languages. */
const LIKE_A_LOAD = anyOf(
  'axial\\p{L}*|pull|push|tension|preload|reaction|duty|demand|peak|f|f[axz]|fax|fmax|p|kips?|dan|newtons?',
  '\\p{L}*(belastung|moment|schub)|charge|effort|poussée|carga|fuerza|carico|forza|spinta|kracht|siła|obciążenie',
  '\\p{L}*(нагрузка|сила|усилие|荷|力|하중)\\p{L}*',
);

/** What a CAD system or a parts database says of every part. */
const PROPERTY = anyOf(
  'volumen?|area|\\p{L}*fläche|density|dichte|length|länge|height|höhe|thickness|dicke|inertia|cent(er|re)|centroid',
  'page|seite|blatt|\\p{L}*zeile|sequence|seq|step|year',
);

export const soundsLikeLoad = (heading: string) =>
  wordsOf(heading).some((word) => OF_LOADS.test(word) || LIKE_A_LOAD.test(word));

/** Enough where the list gives no load, and so no row can pass: "Qty per robot", "Total", "Volume". */
export const soundsHarmless = (heading: string) =>
  wordsOf(heading).some((word) => SUBJECT.test(word) || QUALIFIER.test(word) || PROPERTY.test(word)) &&
  !soundsLikeLoad(heading);

const IDENTIFIER = anyOf(
  'item|part|no|nr|num|number|id|pn|mpn|sku|code|ref|pos|position|artikel|teil|\\p{L}*(nummer|nr)',
);

/** A bare number under such a heading only identifies its row. */
export const headsIdentifiers = (heading: string) => wordsOf(heading).some((word) => IDENTIFIER.test(word));

const ROLES = [
  [
    'remarks',
    anyOf(
      'notes?|remarks?|comments?|details?|bemerkung(en)?|anmerkung(en)?|hinweise?|kommentare?|urls?|links?|source',
    ),
  ],
  [
    'none',
    anyOf(
      QUANTITY,
      'refs?|reference|designators?|pos|position|line|row|index|level|rev|sheet|bin|category|kategorie|(sub)?assembly|assy|baugruppe|where|used|usage|purpose|location|prices?|costs?|date',
    ),
  ],
  [
    'size',
    /^((nominal|ring|part) )?(sizes?|dimensions?|dia|diameter|ø|abmessung(en)?|größe|groesse|maße|durchmesser|nennmaß)( (in )?(mm|in|inch(es)?|"))?$/,
  ],
  [
    'names',
    anyOf(
      DESCRIPTION,
      'name|title|components?|hardware|bauteil|teil|artikel|product|parts?|pn|mpn|sku|nsn|mcmaster|(artikel|teile?|sach|bestell|hersteller)-?(nummer|nr)|type|typ|standard|norm|specs?|specifications?',
    ),
  ],
] as const;

/** What a heading says of its column's part in naming a ring. `none` is for a place, a count or a group of parts. */
export function namingRole(heading: string) {
  const words = wordsOf(heading);
  const whole = words.join(' ');
  if (words.some((word) => OF_LOADS.test(word))) return undefined;
  return ROLES.find(([role, pattern]) =>
    role === 'size' ? pattern.test(whole) : words.some((word) => pattern.test(word)),
  )?.[0];
}

export const isEveryday = (heading: string) =>
  isHarmless(heading) || Boolean(bareProperty(heading) ?? namingRole(heading)) || headsUnits(heading);

const LISTING = anyOf(QUANTITY, DESCRIPTION);

/** A quantity or a description shows that each row is a part, and not a design. */
export const listsParts = (headings: string[]) =>
  headings.some((heading) => wordsOf(heading).some((word) => LISTING.test(word)));

const COUNTING = anyOf(QUANTITY);

export const countsParts = (headings: string[]) =>
  headings.some((heading) => wordsOf(heading).some((word) => COUNTING.test(word)));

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
