import type { Side } from '../catalogue/side.ts';
import type { Standard } from '../standards/standard.ts';
import { OF_THE_RING } from './finish-words.ts';
import { notAfter, after, type Pattern } from './pattern.ts';

/** The words of ring names, for text that `normalise` has put in capitals. */

const LETTER = '[A-ZÄÖÜÉ]';
const toWordEnd = (source: string) => `(?:${source})(?!${LETTER})`;

export const words = (...sources: string[]) => notAfter(LETTER, toWordEnd(sources.join('|')));
export const wordsAfter = (context: string, source: string) => after(context, toWordEnd(source));
export const wordsNotAfter = (context: string, source: string) =>
  notAfter(`${LETTER}|${context}`, toWordEnd(source));

export function normalise(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[\p{Cf}§¶®™]/gu, '')
        .replace(/[¼-¾⅐-⅞]/g, ' $&')
        // A closing quotation mark is no inch mark.
        .replace(/(^|\s)[„“]([^„“”"]{1,40})[“”]/g, '$1$2')
        .replace(/[″”“„]|[′’]{2}/g, '"')
        .normalize('NFKC')
        .replace(/[⁄∕]/g, '/')
        .replace(/[\p{Pd}−]/gu, '-')
        .replace(/[⌀∅φϕΦ]/g, 'Ø')
        .replaceAll('×', 'X');
  return plain
    .toUpperCase()
    .replaceAll("''", '"')
    .replace(/(\d ?)\*(?= ?\d)/g, '$1X')
    .replace(/[\s_*]+/g, ' ')
    .replace(/ ?-[- ]*/g, '-')
    .trim()
    .replace(/^-|-$/g, '');
}

const RING = '(?:RING[ES]?|CLIPS?)';
const BREAK = '[-,;:. ]{0,2}';

/** What a noun says of the ring: its kind, or that it is any but an E-ring, or nothing. */
export const NOUNS: [Pattern, 'e' | 'round' | 'any'][] = [
  [
    words(
      `"?E"?[- ]?(?:(?:TYPE|STYLE|SHAPED?)[- ])?(?:(?:RETAINING|RETAINER|SNAP)[- ]?)?(?:${RING}|CIRCLIPS?)`,
      `${RING}, ?E(?![- ]?\\d)`,
      String.raw`E(?=-\d{1,2}(?:[.,]\d)? ?MM)`,
      'RETAINING WASHERS?(?= FOR SHAFT)',
      'SICHERUNGSSCHEIBEN?|BENZING[- ]?(?:RINGE?|SCHEIBEN?)',
    ),
    'e',
  ],
  [
    words(
      `SNAP[- ]?${RING}|RINGS?${BREAK}SNAP|CIR[- ]?CLIPS?`,
      'SICHERUNGS-?RINGE?N?|SEEGER?[- ]?RING(?:EN?|S)?|ANELL[OI] ELASTIC[OI]|ANNEAUX? [EÉ]LASTIQUES?',
    ),
    'round',
  ],
  [
    words(
      `(?:RETAINING|RETAINER|RETENTION|RETAIN|RETNG|RTNG|RET)[-. ]{0,2}${RING}`,
      `${RING}${BREAK}(?:RETAINING|RETAINER|RETNG|RTNG|RET)`,
      `"?C"?[- ]?(?:TYPE )?CLIPS?`,
      `RINGS?(?=, ?(?:EXT|INT)(?:ERNAL)?\\b)`,
    ),
    'any',
  ],
  [
    wordsAfter(
      '(?:EXTERNAL|INTERNAL|BOWED|HEAVY[- ]DUTY|PRONG[- ]?LOCK|TRUARC) ',
      String.raw`RINGS?(?![- ]?(?:GEAR|LIGHT|TERMINAL|SEAL)|.{0,24}\b(?:Z ?=? ?\d\d|\d{2,3} ?(?:T\b|TEETH|TOOTH)))`,
    ),
    'any',
  ],
];

/** A Sicherungsscheibe is an E-clip, but among these words a lock washer. */
export const OF_LOCK_WASHERS = /NORD[- ]?LOCK|SCHNORR|MUTTER|SCHRAUBE|ZAHNT|GERIPPT/;

/** German joins the side to the noun. */
export const JOINED_SIDE = /(WELLEN|AUSSEN|INNEN|BOHRUNGS)(?=SICHERUNG|SEEGER)/g;

export const KINDS: [Pattern, Standard['kind']][] = [
  [words('E[- ]?(?:TYPE|STYLE)|(?:TYPE|STYLE) E|SIDE[- ]?MOUNT(?:ED)?|RADIAL'), 'e'],
  [words('HEAVY(?:[- ]?DUTY)?|HD|SCHWERE?R?'), 'heavy'],
  [words('BOWED|GEWÖLBT'), 'bowed'],
  [words('PRONG(?:ED)?(?:[- ]?LOCK)?'), 'prong'],
];

export const SIDE_WORDS: [Pattern, Side['id']][] = [
  [words('EXT(?:ERNAL|ERN[OE]?|[EÉ]RIEURS?)?|ESTERNO|AUSSEN|WELLENRINGE?'), 'shaft'],
  [words('INT(?:ERNAL|ERN[OE]?|[EÉ]RIEURS?)?|INNEN'), 'bore'],
];

export const SEATS: Record<Side['id'], string> = {
  shaft: 'SHAFTS?|AXLES?|RODS?|WELLEN?|ACHSEN?',
  bore: 'BORES?|HOUSINGS?|HOLES?|BOHRUNG(?:EN|S)?',
};

export const SYSTEM_WORDS: [Pattern, Standard['system']][] = [
  [words('METRIC|METRISCH'), 'mm'],
  [words('INCH|IMPERIAL'), 'in'],
];

export const MAKERS = words('TRUARC|WALDES|ROTOR ?CLIP|SEEGER|ANDERTON');

/** Kinds of retaining ring that the tables lack. Naming them stops a user from trying a look-alike. */
export const OTHER_KINDS: [Pattern, string][] = [
  [words('INVERTED'), 'an inverted ring'],
  [words('BEVELL?ED'), 'a beveled ring'],
  [words('REINFORCED'), 'a reinforced ring'],
  [words('SPIRAL|SPIROLOX|SMALLEY'), 'a spiral ring'],
  [words('WIRE|RUNDDRAHT|CONSTANT[- ]SECTION'), 'a ring of constant section'],
  [
    words('PUSH[- ]?ON|PUSH[- ]?IN|SELF[- ]?LOCKING|GROOVELESS|STARLOCK|GRIP(?:PING)?'),
    'a ring that needs no groove',
  ],
  [
    words('CRESCENT|LOW[- ](?:CLEARANCE|PROFILE)|POODLE|INTERLOCKING|WAVE|KLIPRING'),
    'a special kind of ring',
  ],
  [words(`(?:PRINTED|PLA|PETG|ABS|NYLON|PLASTIC|KUNSTSTOFF)${OF_THE_RING}`), 'a plastic ring'],
];

const series = (names: string) =>
  wordsNotAfter('[0-9.-]', String.raw`(?:${names})[- ]?\d{1,4}[A-Z]{0,4}(?!\d)`);
const sheet = (names: string) => words(String.raw`(?:${names})(?!\d)`);

/** Numbers that are by themselves such a ring. The lettered series are those of Rotor Clip's Product Specifications. */
export const OTHER_RINGS: [Pattern, string][] = [
  [series('SHI'), 'an inverted external ring'],
  [series('HOI-'), 'an inverted internal ring'],
  [series('VSH-|VHO-'), 'a beveled ring'],
  [series('N5001-|BHO'), 'an internal bowed ring'],
  [sheet('MS[- ]?16629'), 'an internal bowed ring'],
  [sheet('MS[- ]?16630'), 'a beveled ring'],
  [sheet('MS[- ]?3215'), 'a reinforced E-ring'],
  [
    sheet(
      String.raw`MS[- ]?166(?:2[67]|31)|DIN[- ]?(?:98[34]|5417|7993)|GB(?:/T)?[- ]?89[346]|B ?27\.7M?|B18\.27`,
    ),
    'a retaining ring of another standard',
  ],
  // No source confirms these, so no kind is claimed; but a list must not skip them.
  [series('5108-|5131-'), 'probably a retaining ring of another series'],
  [sheet('MS[- ]?1663[24]'), 'probably a retaining ring of another standard'],
  [words('(?:RUNDDRAHT-?)?SPRENGRINGE?'), 'a ring of constant section'],
];

/** Any standard but ours. Those for steels and coatings stand beside ring names, and are left out. */
export const OTHER_STANDARD = words(
  String.raw`(?:DIN|ISO|JIS|GB(?:/T)?|BS|ANSI|ASME|UNI|GOST|NAS|MS)(?: (?:EN|ISO)){0,2}[- ]?B? ?(?!0|9001|4042|17222|10132)\d{2,6}(?:\.\d{1,2})?(?!\d)`,
  'JIS',
);

/** Screws, nuts, washers, pins, keys and bearings. */
export const OTHER_PART_STANDARD =
  /^(?:ISO\D*(?:4762|401[47]|403[25]|402[6-9]|7380|70(?:4[056]|89|9[03])|10642|8734|2338)|DIN\D*(?:12[57]|9021|91[2-6]|93[134]|98[58]|7991|6885|625))$/;

export const TOOLS = words('PLIERS?|TOOLS?|APPLICATORS?|CUTTERS?|(?:[A-ZÄÖÜ]{0,20})ZANGEN?');

export const OTHER_PARTS = words(
  '(?:O|X|V|D|KEY|PISTON|SLIP|SEAL(?:ING)?|LED|SPLIT|SPACER|BACK-?UP|CHAIN)[- ]?RINGS?|RING[- ]?(?:GEARS?|TERMINALS?|LIGHT|MAGNETS?)',
  'SCREWS?|BOLTS?|NUTS?|WASHERS?|RIVETS?|PINS?|DOWELS?|KEYS?|STANDOFFS?|INSERTS?|SPACERS?|SHIMS?|GROMMETS?',
  'BEARINGS?|BUSH(?:ING|E)?S?|GEARS?|PULLEYS?|SPROCKETS?|BELTS?|WHEELS?|COLLARS?|COUPL(?:ING|ER)S?|SEALS?|GASKETS?',
  'BRACKETS?|PLATES?|COVERS?|MOTORS?|CONNECTORS?|HEADERS?|CABLES?|SENSORS?|MAGNETS?|RESISTORS?|CAPACITORS?',
  '[A-ZÄÖÜ]{0,20}(?:SCHRAUBEN?|MUTTERN?|LAGER|SCHEIBEN?|ZAHNRAD|STIFTE?|BOLZEN|BUCHSEN?|PASSFEDERN?|DICHTRINGE?)',
);

/** Words that add nothing to a name, and so do not make it another thing's. */
export const FILLERS = words(
  'P/?N|PART|NO|NR|NUMBER|NSN|CAGE|MCMASTER|CARR|FOR|FÜR|FUER|A|AN|THE|OF|TO|PER|NACH|OR|AND|EQUIV(?:ALENT)?|FITS?|X',
  'SIZE|DIA(?:METER)?|TYPE|STYLE|SERIES|STANDARD|BASIC|PLAIN|NORMAL|RINGS?|CLIPS?|BLACK|COATED|FINISH|[H]\\d{1,2}',
  SEATS.shaft,
  SEATS.bore,
);
