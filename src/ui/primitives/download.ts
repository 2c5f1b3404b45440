import { showFileReady } from './FileReadyDialog.tsx';

/** Long enough for any browser to have started the download. */
const RELEASE_AFTER_MS = 60_000;

function saveByLink(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}

/** Only Safari has `standalone`. A Mac has it too, but downloads work there, and its share sheet cannot save. */
const onHomeScreen = () =>
  'standalone' in navigator && navigator.standalone === true && navigator.maxTouchPoints > 0;

async function share(file: File, onTapNeeded: () => void): Promise<void> {
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    const { name } = error as DOMException;
    if (name === 'NotAllowedError') onTapNeeded();
    // The user closed the sheet, or it is open already.
    else if (name !== 'AbortError' && name !== 'InvalidStateError') saveByLink(file);
  }
}

/** The sheet opens only just after a tap, and a large file may take longer than that to make. */
function shareOnNextTap(file: File): void {
  showFileReady(file.name, () => void share(file, () => saveByLink(file)));
}

/** Downloads can fail in an iPad's Home Screen app, so there the file goes to the share sheet's "Save to Files". */
export function download(name: string, contents: BlobPart, type: string): void {
  const file = new File([contents], name, { type });
  if (onHomeScreen() && navigator.canShare?.({ files: [file] })) void share(file, () => shareOnNextTap(file));
  else saveByLink(file);
}
