/** Runs in the page. Lists text that overlaps text, a line or hatching, and anything that is clipped. */
export function drawingFaults(svg) {
  const faults = [];
  const frame = svg.viewBox.baseVal;
  const shapes = [...svg.children].filter(({ tagName }) => tagName !== 'defs');
  const texts = shapes
    .filter(({ tagName }) => tagName === 'text')
    .map((text) => ({ name: text.textContent, box: text.getBBox() }));
  const inside = (box, x, y) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

  for (const shape of shapes) {
    const box = shape.getBBox();
    if (!inside(frame, box.x, box.y) || !inside(frame, box.x + box.width, box.y + box.height)) {
      faults.push(`clipped ${shape.tagName} ${shape.textContent}`);
    }
    if (shape.tagName === 'text') continue;
    const near = texts.filter((text) => meet(text.box, box));
    if (!near.length) continue;
    const length = shape.getTotalLength();
    const points = Array.from({ length: Math.ceil(length / 2) + 1 }, (_, index) =>
      shape.getPointAtLength(2 * index),
    );
    for (const { name, box: text } of near) {
      const covered =
        shape.hasAttribute('fill') &&
        shape.isPointInFill(new DOMPoint(text.x + text.width / 2, text.y + text.height / 2));
      if (covered || points.some(({ x, y }) => inside(text, x, y)))
        faults.push(`“${name}” on ${shape.getAttribute('class')}`);
    }
  }
  texts.forEach((a, index) => {
    for (const b of texts.slice(index + 1)) if (meet(a.box, b.box)) faults.push(`“${a.name}” on “${b.name}”`);
  });
  return faults;
}
