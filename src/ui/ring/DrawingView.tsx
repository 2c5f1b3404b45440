import { createElement, useId, type ReactNode } from 'react';
import type { Drawing } from '../../drawing/model.ts';
import { svgOf, type SvgNode } from '../../drawing/svg.ts';

export const renderSvg = ({ tag, attributes, children }: SvgNode, key: number): ReactNode =>
  createElement(
    tag,
    { ...attributes, key },
    typeof children === 'string' ? children : children?.map(renderSvg),
  );

/** Larger than this, the lettering would outshout the page's own text. */
const LARGEST_ZOOM = 1.1;

export function DrawingView({ drawing, kind }: { drawing: Drawing; kind: 'groove' | 'ring' | 'stack' }) {
  const { attributes, children } = svgOf(drawing, useId());
  const maxWidth = Number(attributes.width) * LARGEST_ZOOM;
  return (
    <svg
      {...attributes}
      className="drawing"
      style={{ maxWidth }}
      data-drawing={kind}
      role="img"
      aria-label={drawing.description}
    >
      {children.map(renderSvg)}
    </svg>
  );
}
