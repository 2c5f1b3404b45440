import { createElement, memo, useId, type ReactNode } from 'react';
import type { Drawing } from '../../drawing/model.ts';
import { ringPicture } from '../../drawing/ring-views.ts';
import { svgOf, type SvgNode } from '../../drawing/svg.ts';
import type { Size } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/catalogue/standards/standard.ts';

const render = ({ tag, attributes, children }: SvgNode, key: number): ReactNode =>
  createElement(tag, { ...attributes, key }, typeof children === 'string' ? children : children?.map(render));

/** Larger than this, the lettering would outshout the page's own text. */
const LARGEST_ZOOM = 1.1;

export function DrawingView({ drawing, kind }: { drawing: Drawing; kind: 'groove' | 'ring' }) {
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
      {children.map(render)}
    </svg>
  );
}

export const RingPicture = memo(function RingPicture({
  standard,
  size,
}: {
  standard: Standard;
  size?: Size;
}) {
  const { attributes, children } = svgOf(ringPicture(standard, size), 'picture');
  return (
    <svg {...attributes} className={`drawing picture ${size ? 'large' : ''}`} aria-hidden="true">
      {children.map(render)}
    </svg>
  );
});
