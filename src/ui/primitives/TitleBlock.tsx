import './title-block.css';

export type TitleEntry = [label: string, text?: string];

interface Props {
  title: string;
  /** What the document is about. */
  entries: TitleEntry[];
  /** The drawing number and revision, which stand out at the right. */
  identity?: TitleEntry[];
  author?: TitleEntry;
  checker?: TitleEntry;
}

const today = () => new Date().toLocaleDateString('sv');

const boxes = (entries: TitleEntry[], className?: string) =>
  entries.map(([label, text], index) => (
    <div key={index} className={className}>
      <dt>{label}</dt>
      <dd>{text}</dd>
    </div>
  ));

/** The head of a printed document. A blank entry leaves a box to fill in by hand. */
export function TitleBlock({ title, entries, identity = [], author, checker }: Props) {
  const signature = (signer?: TitleEntry, date?: string) => (
    <dl className="signature">{boxes([...(signer ? [signer] : []), ['Signed'], ['Date', date]])}</dl>
  );
  return (
    <header className="title-block print-only">
      <div className="title-frame">
        <p>
          <strong>{title}</strong> <span>Ringseat {__APP_VERSION__}</span>
        </p>
        <dl className="subject">
          {boxes(entries)}
          {boxes(identity, 'identity')}
        </dl>
        <div className="signatures">
          {signature(author, today())}
          {checker && signature(checker)}
        </div>
      </div>
    </header>
  );
}
