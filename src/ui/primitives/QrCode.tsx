import { encode } from 'uqr';

/** Beyond this a code is too dense for a camera to read from a screen or a page. */
const LONGEST = 1500;

export function QrCode({ text }: { text: string }) {
  if (text.length > LONGEST) return <p className="small muted">The link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className="drawing qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules} fill="#000" />
    </svg>
  );
}
