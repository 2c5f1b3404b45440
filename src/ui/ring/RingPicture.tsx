import { memo } from 'react';
import { ringPicture } from '../../drawing/ring-views.ts';
import { svgOf } from '../../drawing/svg.ts';
import type { Size } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { renderSvg } from './DrawingView.tsx';

/** A family's small picture. */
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
      {children.map(renderSvg)}
    </svg>
  );
});
