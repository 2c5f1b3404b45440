import { QrCode } from '../primitives/QrCode.tsx';

/** Nobody would type a longer address from paper. In a PDF it is still a link. */
const LONGEST_SPELLED = 700;
/** A longer address needs a larger code, or its modules are too fine for a camera. */
const LONGEST_IN_SMALL_CODE = 300;

export function PrintedLink({ link, subject }: { link?: string; subject: 'design' | 'job' }) {
  if (!link)
    return (
      <p className="muted">
        This {subject} is too long for a link or a QR code. Keep its file with this report.
      </p>
    );
  return (
    <div className={`report-link ${link.length > LONGEST_IN_SMALL_CODE ? 'dense' : ''}`}>
      {link.length > LONGEST_SPELLED ? (
        <p>
          <a href={link}>Open this {subject}</a> (a link in the PDF)
        </p>
      ) : (
        <p>
          Open this {subject}: <a href={link}>{link}</a>
        </p>
      )}
      <QrCode text={link} />
    </div>
  );
}
