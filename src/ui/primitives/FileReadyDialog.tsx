import { createRoot } from 'react-dom/client';
import { Dialog } from './Dialog.tsx';

/** It has a root of its own, since the screen that asked for the file may be gone. */
export function showFileReady(name: string, save: () => void): void {
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  const remove = () => {
    root.unmount();
    holder.remove();
  };
  const saveAndClose = () => {
    save();
    holder.querySelector('dialog')?.close();
  };
  root.render(
    <Dialog title="The file is ready" onClose={remove}>
      <p>{name}</p>
      <button className="primary" data-autofocus onClick={saveAndClose}>
        Save or share it
      </button>
    </Dialog>,
  );
}
