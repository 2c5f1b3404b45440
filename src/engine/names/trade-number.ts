import { listedSize } from '../catalogue/sizes.ts';
import { partsOf } from '../standards/parts.ts';
import { standards } from '../standards/index.ts';
import type { Standard } from '../standards/standard.ts';
import { finishWordsIn } from './finish-words.ts';
import { noSuchSize } from './military-number.ts';
import { ringOfSize, sizeCoded } from './part-number.ts';
import { notAfter } from './pattern.ts';
import { asking, ringTitle, type NameReading } from './reading.ts';
import { hasThickness, inchesOf, otherThickness, sizesAround, unlistedSize } from './unlisted-size.ts';

const SERIES = new Map(standards.flatMap((standard) => standard.tradeSeries.map((name) => [name, standard])));

/** These also begin drawing numbers, connectors' designators and paper sizes. */
const COMMONPLACE = /^([A-Z]|RA|DE|NA|EL|[13]\d{3})$/;
/** These count in tenths of a millimetre: D1300-1150 is size 115. */
const IN_TENTHS = /^D\d{4}$/;
/** Rotor Clip's codes, as its sellers list them: DSH-6ST is SAE 1060-1090, and DC-4SS is PH 15-7. */
const ALLOYS: Partial<Record<string, string>> = { ST: 'carbon steel', SS: 'stainless' };

/** Joined to the number, or standing apart as a short code that is no count or dimension. */
const SUFFIX = [
  String.raw`[-, ]{0,2}(?:ST|SS|BC) [A-Z]{2}(?![A-Z])`,
  String.raw`[-/]?[A-Z](?:[A-Z]?\d{1,2}|[A-Z-]{0,7})`,
  String.raw`,? (?!EA|PC|PK|X|[IO]D|HD)[A-Z]{1,2}(?=$|[,;)]| ?¶)`,
].join('|');

/** In "5100 1/2" and "5100 1 inch", what follows the series is a diameter and not a size's code. */
const ANY_SERIES = [...SERIES.keys()]
  .map((name) => (/\d$/.test(name) ? String.raw`${name}(?! \d{1,2}[/ ])` : name))
  .join('|');

/** A series, a size, perhaps a thickness and perhaps a suffix. A unit shows a description, as in "a 10 mm clip". */
export const TRADE_NUMBER = notAfter(
  String.raw`[A-Z\d]|\d[-./]|JST[- ]`,
  String.raw`(?!A[24](?![\d.,]| ?X)|A [\d.,]{1,6} ¶)(${ANY_SERIES})[- ]?` +
    String.raw`(\d{1,4}(?:[.,]\d)?)(?: ?X ?(\d(?:[.,]\d{1,2})?)(?: ?MM)?)?(?![\d"]|/(?![A-Z])|[.,-]\d| ?(?:MM|INCH|IN\b|"))(${SUFFIX})?(?![A-Z\d])`,
);

/** A series with no size, as in "Truarc 5100". */
export const TRADE_SERIES = notAfter('[A-Z0-9.]', String.raw`N?5\d{3}(?![A-Z\d])`);
export const seriesNamed = (name: string) => SERIES.get(name);

const decimal = (text: string) => Number(text.replace(',', '.'));

/** "E-6" is also how metric clips are sold, by their groove. */
function metricNamesake(series: string, digits: string, suffix?: string) {
  if (series !== 'E' || suffix || digits.startsWith('0')) return undefined;
  const clips = standards.find(({ system, kind }) => system === 'mm' && kind === 'e');
  return ringOfSize(clips && sizeCoded(clips, decimal(digits)));
}

/** An alloy's code may be followed by a coating's, which is not read. */
function readSuffix(suffix = ''): Pick<NameReading, 'finishWords' | 'unread'> {
  const [, code = '', coating] = /^([A-Z]{2})(?:[- ]?([A-Z]{2}))?$/.exec(suffix) ?? [];
  if (ALLOYS[code]) return { finishWords: ALLOYS[code], unread: coating };
  const { words, rest } = finishWordsIn(suffix);
  return /\w/.test(rest) ? { unread: suffix } : { finishWords: words.join(' ') || undefined };
}

function read(
  standard: Standard,
  series: string,
  digits: string,
  thickness?: string,
  suffix?: string,
): NameReading {
  const number = `${series}-${digits}`;
  const code = decimal(digits) / (IN_TENTHS.test(series) && digits.length === 4 ? 10 : 1);
  const size = sizeCoded(standard, code);
  const ring = ringOfSize(size);
  const namesake = metricNamesake(series, digits, suffix);
  if (namesake) {
    const metric = `a metric clip for a ${code} mm groove, such as ${namesake.name}`;
    return asking(
      ring
        ? `${number} can be read two ways: the inch series’ ring, ${ringTitle(ring)}, or ${metric}. Say which.`
        : `${number} is not in the inch series. It may be ${metric}: if so, name that.`,
      [
        ...(ring ? [{ part: ring, sense: `${number} is of the inch series` }] : []),
        { part: namesake, sense: `${code} mm is the groove` },
      ],
    );
  }
  if (!size || !ring) {
    const around = sizesAround(standard, code, (entry) => Number(entry.code));
    // A series goes on above its standard's sizes.
    return standard.system === 'in' && around[1]
      ? noSuchSize(standard, code, '3', number)
      : unlistedSize(number, standard, around);
  }
  if (thickness && !hasThickness(size, inchesOf(decimal(thickness), standard.system)))
    return otherThickness(ring);
  const finish = readSuffix(suffix);
  const what =
    standard.system === 'in' ? `the ${listedSize(standard, size)} size of ${standard.id}` : ring.name;
  return {
    kind: 'trade',
    parts: [...partsOf(size)],
    message: `${number} is a trade number for ${what}${finish.finishWords ? '' : '; it does not fix the finish'}.`,
    ...finish,
  };
}

/** The groups of `TRADE_NUMBER`, read. A `weak` one needs the rest of the name to bear it out. */
export function readTrade([series = '', digits = '', thickness, suffix]: (string | undefined)[]) {
  const standard = SERIES.get(series);
  if (!standard) return undefined;
  const reading = read(standard, series, digits, thickness, suffix?.replace(/^[-/, ]+/, ''));
  // Makers go on above the tables' sizes, but not below them.
  const isLikely =
    !['not-covered', 'missing'].includes(reading.kind) ||
    Boolean(thickness) ||
    (!suffix && decimal(digits) > Number(standard.sizes[0]?.code));
  return {
    standard,
    reading,
    weak: COMMONPLACE.test(series) || !isLikely || digits.length > (IN_TENTHS.test(series) ? 4 : 3),
  };
}
