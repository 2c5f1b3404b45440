import type { ReactNode } from 'react';
import { QrCode } from '../primitives/QrCode.tsx';

/** Nobody would type a longer address from paper. In a PDF it is still a link. */
const LONGEST_SPELLED = 700;
/** A longer address needs a larger code, or its modules are too fine for a camera. */
const LONGEST_IN_SMALL_CODE = 300;

interface Props {
  link?: string;
  subject: 'design' | 'job';
  /** Stands above the address, beside the code. */
  children?: ReactNode;
}

function Address({ link, subject }: Props) {
  if (!link)
    return <p>This {subject} is too long for a link or a QR code. Keep its file with this report.</p>;
  if (link.length > LONGEST_SPELLED)
    return (
      <p>
        <a href={link}>Open this {subject}</a> (a link in the PDF)
      </p>
    );
  return (
    <p>
      Open this {subject}: <a href={link}>{link}</a>
    </p>
  );
}

export function PrintedLink({ link, subject, children }: Props) {
  return (
    <div className={`report-link ${link && link.length > LONGEST_IN_SMALL_CODE ? 'dense' : ''}`}>
      <div>
        {children}
        <Address link={link} subject={subject} />
      </div>
      {link && <QrCode text={link} />}
    </div>
  );
}
