import { useId, useState, type ReactNode, type SubmitEvent, type SyntheticEvent } from 'react';
import { fragmentIn } from '../../persistence/pasted-link.ts';
import './open-link.css';

/** An installed app has no address bar, and on an iPad a scanned or tapped link opens Safari instead. */
export function OpenLink() {
  const id = useId();
  const [text, setText] = useState('');
  const [refused, setRefused] = useState(false);
  const submit = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const fragment = fragmentIn(text);
    setRefused(!fragment);
    if (!fragment) return;
    event.currentTarget.closest('dialog')?.close();
    location.hash = fragment;
  };
  return (
    <form className="field open-link no-print" onSubmit={submit}>
      <label htmlFor={id}>Paste an address to open here</label>
      <div className="row">
        <input
          id={id}
          type="text"
          inputMode="url"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder="A link from Share or a QR code"
          aria-invalid={refused || undefined}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button>Open link</button>
      </div>
      {refused && (
        <p className="field-error" role="alert">
          This is not a Ringseat link, which has a part like “#/design?shaft=…”. Copy the whole of it.
        </p>
      )}
    </form>
  );
}

function openInstead(event: SyntheticEvent, text: string): void {
  const fragment = fragmentIn(text);
  if (!fragment) return;
  event.preventDefault();
  location.hash = fragment;
}

/** A link pasted into a box within opens, and leaves the box as it was. Some keyboards paste by inserting text. */
export const OpensPastedLinks = ({ children }: { children: ReactNode }) => (
  <div
    onPaste={(event) => openInstead(event, event.clipboardData.getData('text'))}
    onBeforeInput={(event) => openInstead(event, event.data)}
  >
    {children}
  </div>
);
