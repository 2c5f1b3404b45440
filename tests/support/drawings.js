import { shapesOf } from '../../src/drawing/model.ts';

export const lettering = ({ entities }, layer) =>
  shapesOf(entities).flatMap((shape) => (shape.text && (!layer || shape.layer === layer) ? shape.text : []));

export const dimensionOf = ({ entities }, name) => entities.find((entity) => entity.name === name);

export function encloses(points, [x, y]) {
  let inside = false;
  points.forEach(([x1, y1], index) => {
    const [x2, y2] = points.at(index - 1);
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
  });
  return inside;
}

/** The box that a browser gives a line of Helvetica. */
const textBox = ({ text, at: [x, y], width, size }) => ({
  text,
  left: x,
  right: x + width,
  top: y - 0.93 * size,
  bottom: y + 0.22 * size,
});

const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function boxAround(points) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.top = Math.min(box.top, point[1]);
    box.bottom = Math.max(box.bottom, point[1]);
  }
  return box;
}

const cornersOf = ({ left, right, top, bottom }) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

function crosses(box, from, to) {
  if (!meet(box, boxAround([from, to]))) return false;
  const sides = cornersOf(box).map(
    ([x, y]) => (to[0] - from[0]) * (y - from[1]) > (to[1] - from[1]) * (x - from[0]),
  );
  return sides.includes(true) && sides.includes(false);
}

function touches(shape, box) {
  if (shape.type === 'circle') {
    const [x, y] = shape.centre;
    const nearest = Math.hypot(
      Math.max(box.left - x, 0, x - box.right),
      Math.max(box.top - y, 0, y - box.bottom),
    );
    return (
      nearest < shape.radius && cornersOf(box).some(([cx, cy]) => Math.hypot(cx - x, cy - y) > shape.radius)
    );
  }
  const { points, type, closed } = shape;
  if (type === 'area' && encloses(points, [box.left, box.top])) return true;
  return points.some(
    (point, index) => (index || closed || type === 'area') && crosses(box, points.at(index - 1), point),
  );
}

/** Text that lies on text, a line or hatching, and any coordinate that is not a number. */
export function overlaps({ entities, bounds }) {
  const shapes = shapesOf(entities);
  const texts = shapes.filter(({ type }) => type === 'text').map(textBox);
  const faults = Object.values(bounds).every(Number.isFinite) ? [] : ['not a number'];
  for (const shape of shapes.filter(({ type }) => type !== 'text')) {
    const extent = shape.points && boxAround(shape.points);
    for (const box of texts) {
      if ((!extent || meet(box, extent)) && touches(shape, box))
        faults.push(`“${box.text}” on ${shape.layer}`);
    }
  }
  texts.forEach((a, index) => {
    for (const b of texts.slice(index + 1)) if (meet(a, b)) faults.push(`“${a.text}” on “${b.text}”`);
  });
  return faults;
}
