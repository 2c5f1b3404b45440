import { batchForm, listLeftOut, type BatchWork } from '../inputs/batch-form.ts';
import { formAt } from '../inputs/forms.ts';
import { ifSeveral } from '../inputs/job.ts';
import { fitsInLink } from '../persistence/job-link.ts';
import { DownloadJob } from '../ui/job/JobFiles.tsx';
import { keptList } from '../state/kept-lists.ts';
import { download } from '../ui/primitives/download.ts';
import { Notice } from '../ui/primitives/Notice.tsx';
import { app, appUrl, useApp } from '../state/app.ts';
import { CopyButton } from '../ui/primitives/CopyButton.tsx';
import { Dialog } from '../ui/primitives/Dialog.tsx';
import { OpenLink } from '../ui/form/OpenLink.tsx';
import { QrCode } from '../ui/primitives/QrCode.tsx';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

function ListLeftOut({ work }: { work: BatchWork }) {
  const name = listLeftOut(work);
  if (!name) return null;
  const { list, rows = '' } = work.inputs;
  const save = async () =>
    download(
      name.includes('.') ? name : `${name}.txt`,
      (list && (await keptList(list))) || rows,
      'application/octet-stream',
    );
  return (
    <Notice tone="caution">
      <p>
        The link and its QR code do not hold the list, “{name}”, only your settings for it. Send the file with
        the link.
      </p>
      <button onClick={() => void save()}>Download the list</button>
    </Notice>
  );
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const form = formAt(useApp((state) => state.route));
  const url = appUrl() + app.currentLink();
  const share = () => void navigator.share({ title: document.title, url }).catch(() => undefined);
  const page = form && app.pageOf(form);
  const job = ifSeveral(page?.job);
  // A new link would pass a damaged one on as sound.
  if (page?.warnings.length)
    return (
      <Dialog title="Share this screen" onClose={onClose}>
        <Notice tone="caution">
          <p>
            These inputs came from a link that is damaged or incomplete. Confirm them before you share them.
          </p>
        </Notice>
        <OpenLink />
      </Dialog>
    );
  if (job && !fitsInLink(job))
    return (
      <Dialog title="Share this job" onClose={onClose}>
        <Notice tone="caution">
          <p>
            This job is too long for a link, so the address does not hold its grooves. Send its file, which
            opens with Import on the Saved screen.
          </p>
          <DownloadJob job={job} />
        </Notice>
        <OpenLink />
      </Dialog>
    );
  return (
    <Dialog title={job ? 'Share this job' : 'Share this screen'} onClose={onClose}>
      {form === batchForm && <ListLeftOut work={app.pageOf(form).work} />}
      <QrCode text={url} />
      <p className="small muted">
        {LOOPBACK.test(location.hostname)
          ? 'This address works on this machine only. Serve Ringseat on your network to open it on a tablet.'
          : 'Scan it with a tablet’s camera. The inputs are in the link itself, and reach no server.'}
      </p>
      <input readOnly aria-label="Link" value={url} onFocus={(event) => event.target.select()} />
      <div className="row">
        {'share' in navigator && <button onClick={share}>Share with…</button>}
        {job && <DownloadJob job={job} />}
        <CopyButton className="primary" text={url} label="Copy link" />
      </div>
      <OpenLink />
    </Dialog>
  );
}
