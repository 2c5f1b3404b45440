import { appUrl, currentLink, formAt, pageOf, useApp } from '../state/store.ts';
import { CopyButton } from '../ui/primitives/CopyButton.tsx';
import { Dialog } from '../ui/primitives/Dialog.tsx';
import { OpenLink } from '../ui/form/OpenLink.tsx';
import { QrCode } from '../ui/primitives/QrCode.tsx';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const form = formAt(useApp((state) => state.route));
  // Rewriting a damaged link would pass it on as a sound one.
  const url = form && pageOf(form).warnings.length ? location.href : appUrl() + currentLink();
  const share = () => void navigator.share({ title: document.title, url }).catch(() => undefined);
  return (
    <Dialog title="Share this screen" onClose={onClose}>
      <QrCode text={url} />
      <p className="small muted">
        {LOOPBACK.test(location.hostname)
          ? 'This address works on this machine only. Serve Ringseat on your network to open it on a tablet.'
          : 'Scan it with a tablet’s camera. The inputs are in the link itself, and reach no server.'}
      </p>
      <input readOnly aria-label="Link" value={url} onFocus={(event) => event.target.select()} />
      <div className="row">
        {'share' in navigator && <button onClick={share}>Share with…</button>}
        <CopyButton className="primary" text={url} label="Copy link" />
      </div>
      <OpenLink />
    </Dialog>
  );
}
