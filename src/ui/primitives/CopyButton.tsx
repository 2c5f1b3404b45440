import { useState, type MouseEvent } from 'react';

/** The clipboard API is missing over plain HTTP, where the older command still works. */
async function copy(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const box = document.createElement('textarea');
    box.value = text;
    box.className = 'visually-hidden';
    // Beside the button, since a dialog makes the rest of the page inert.
    button.after(box);
    box.select();
    const copied = document.execCommand('copy');
    box.remove();
    button.focus();
    return copied;
  }
}

export function CopyButton({ text, label, className }: { text: string; label: string; className?: string }) {
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const onClick = async ({ currentTarget }: MouseEvent<HTMLElement>) =>
    setLast({ text, copied: await copy(text, currentTarget) });
  return (
    <>
      <button className={className} onClick={(event) => void onClick(event)}>
        {label}
      </button>
      <span className="small muted" aria-live="polite">
        {last?.text === text &&
          (last.copied ? 'Copied' : 'The browser refused. Select the text and copy it.')}
      </span>
    </>
  );
}
