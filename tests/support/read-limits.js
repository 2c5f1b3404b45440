// Reads the groove's limits back out of each output, as `{ diameter, width, location }`, each `[min, max]`.
import DxfParser from 'dxf-parser';
import { LINE_HEIGHT } from '../../src/drawing/lettering.ts';

const NUMBER = String.raw`(\d*\.?\d+)†?`;
const matched = (text, pattern) => new RegExp(pattern).exec(text)?.slice(1).map(Number);

/** The "Groove limits" table, in a screen's or a report's markup. */
export function limitsInTable(html) {
  const rows = html.split('<table class="limits">')[1].split('</table>')[0].split('<th scope="row">');
  const limitsOf = (name) => {
    const row = rows.find((markup) => markup.startsWith(name));
    const cells = row && [...row.matchAll(/class="decimals"[^>]*>([^<]*)/g)].map(([, text]) => Number(text));
    return cells && [cells[0], cells.at(-1)];
  };
  return { diameter: limitsOf('Diameter'), width: limitsOf('Width'), location: limitsOf('Location L') };
}

export function limitsInCallout(callout) {
  const range = `${NUMBER}-${NUMBER}`;
  const [diameter, width] = callout.split(/\((?:IN|MM)\): /)[1].split(' X ');
  return {
    diameter: matched(diameter, range),
    width: matched(width.split(' WIDE')[0], range),
    location: matched(callout, `OUTER WALL ${range}`),
  };
}

/** A dimension's label has the high limit above the low one. Its other lines give an ISO class or a failure. */
function limitsInLabel(lines) {
  const limits = lines.flatMap((line) => matched(line, `^\\(?(?:Ø|%%c|L )?${NUMBER}\\)?$`) ?? []);
  return limits.length ? limits.reverse() : undefined;
}

const isUnder = (line, above) =>
  Math.abs(line.y - above.y - LINE_HEIGHT) < 0.1 &&
  line.x < above.x + above.width &&
  above.x < line.x + line.width;

/** The labels with two limits come in the order of the drawing's dimensions: the diameter, then the width. */
export function limitsInSvg(svg) {
  const lines = [...svg.matchAll(/<text[^>]* x="(.*?)" y="(.*?)"[^>]* textLength="(.*?)"[^>]*>([^<]*)/g)].map(
    ([, x, y, width, text]) => ({ x: Number(x), y: Number(y), width: Number(width), text }),
  );
  const [diameter, width] = lines
    .slice(1)
    .map((line, index) => isUnder(line, lines[index]) && limitsInLabel([lines[index].text, line.text]))
    .filter((limits) => limits?.length === 2);
  const location = limitsInLabel(lines.map(({ text }) => text).filter((text) => text.startsWith('L ')));
  return { diameter, width, location };
}

/** The section's labels, what its dimensions span, and the groove in its outline. The origin is at the outer wall. */
export function readDxf(file) {
  const { header, entities } = new DxfParser().parseSync(file);
  const dimensions = entities.filter(({ type }) => type === 'DIMENSION');
  const [diameter, , width] = dimensions;
  const location = dimensions.find(({ text }) => text.startsWith('L '));
  const each = (read) => ({
    diameter: read(diameter),
    width: read(width),
    location: location && read(location),
  });

  const outline = entities.flatMap(({ layer, vertices = [] }) => (layer === 'OUTLINE' ? vertices : []));
  const upper = outline.filter(({ y }) => y > 0);
  const isAt = (a, b) => Math.abs(a - b) < 1e-9;
  const wall = upper.findIndex(({ x }) => isAt(x, 0));
  // The groove's bottom is the level line that runs from the outer wall towards the shoulder.
  const bottom = [upper.slice(wall - 1, wall + 1), upper.slice(wall + 1, wall + 3)].find(
    ([a, b]) => isAt(a.y, b.y) && a.x + b.x < 0,
  );
  const shoulder = upper.filter((point, index) => point.x < 0 && index && isAt(point.x, upper[index - 1].x));
  return {
    units: { 1: 'in', 4: 'mm' }[header.$INSUNITS],
    labels: each(({ text }) => limitsInLabel(text.split('\\P'))),
    spans: each(({ angle, linearOrAngularPoint1: a, linearOrAngularPoint2: b }) =>
      Math.abs(angle ? a.y - b.y : a.x - b.x),
    ),
    outline: { diameter: 2 * bottom[0].y, width: Math.abs(bottom[0].x - bottom[1].x) },
    faces: shoulder.map(({ x }) => -x),
  };
}
