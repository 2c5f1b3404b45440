import type { Drawing } from './model.ts';
import { svgOf, type SvgNode } from './svg.ts';

/** XML has no way to write a control character or half a surrogate pair. */
const escape = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** React spells these with a capital where SVG has a hyphen. */
const attributeName = (name: string) =>
  name === 'className'
    ? 'class'
    : name.replace(
        /^(stroke|fill|font)([A-Z])/,
        (_, first: string, next: string) => `${first}-${next.toLowerCase()}`,
      );

function serialise({ tag, attributes, children = [] }: SvgNode): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${attributeName(name)}="${escape(String(value))}"`,
  );
  const content = typeof children === 'string' ? escape(children) : children.map(serialise).join('');
  return `<${tag}${written.join('')}>${content}</${tag}>\n`;
}

export function svgFile(drawing: Drawing): string {
  const { attributes, children } = svgOf(drawing, 'groove');
  const { left, top } = drawing.bounds;
  const sheet = { x: left, y: top, width: attributes.width, height: attributes.height, fill: '#fff' };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise({
    tag: 'svg',
    attributes: { xmlns: 'http://www.w3.org/2000/svg', ...attributes },
    children: [
      { tag: 'title', attributes: {}, children: drawing.description },
      { tag: 'rect', attributes: sheet },
      ...children,
    ],
  })}`;
}
