import './title-block.css';

const today = () => new Date().toLocaleDateString('sv');

/** The head of a printed page. A blank entry leaves a box to fill in by hand. */
export function TitleBlock({ title, entries }: { title: string; entries: [label: string, text?: string][] }) {
  return (
    <header className="title-block print-only">
      <p>
        <strong>{title}</strong> <span>Ringseat {__APP_VERSION__}</span>
      </p>
      <dl>
        {[...entries, ['Date', today()], ['Signed']].map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </header>
  );
}
