import * as z from 'zod/mini';
import { ALL_VERSIONS } from '../engine/design/versions.ts';
import { decodeText, FileError } from './decode-text.ts';
import { restoreDesign, type Saved } from './saved-design.ts';
import { isNewer, parseJson, versionSchema } from './stored.ts';

const FORMAT = 'ringseat-designs';
const LARGEST_FILE = 10_000_000;

const markSchema = z.object({ format: z.literal(FORMAT) });
/** Each design is read on its own, so that a damaged one does not keep the others out. */
const contentsSchema = z.object({ version: versionSchema, designs: z.array(z.unknown()) });

export const writeDesignsFile = (designs: Saved[]) =>
  `${JSON.stringify({ format: FORMAT, version: ALL_VERSIONS.find((least) => designs.every(({ version }) => version <= least)), designs }, null, 2)}\n`;

/** Call this before reading the file's bytes. */
export function checkDesignsFileSize(bytes: number): void {
  if (bytes > LARGEST_FILE) throw new FileError('The file is over the 10 MB limit.');
}

/** `skipped` has a message for each entry that cannot be read; the rest still import. */
export function readDesignsFile(bytes: Uint8Array): { designs: Saved[]; skipped: string[] } {
  checkDesignsFileSize(bytes.length);
  const { text, legacy } = decodeText(bytes);
  if (legacy)
    throw new FileError('The file is not in UTF-8, so its names could be misread. Save it as UTF-8.');
  const file = parseJson(text);
  if (file === undefined) throw new FileError('The file is not valid JSON. It may be damaged or cut off.');
  if (!markSchema.safeParse(file).success)
    throw new FileError('This is not a file of saved designs from Ringseat.');
  if (isNewer(file))
    throw new FileError('The file is from a newer version of Ringseat. Update the app to import it.');
  const { data: contents } = contentsSchema.safeParse(file);
  if (!contents) throw new FileError('The file is damaged: its version or its list of designs is missing.');

  const designs: Saved[] = [];
  const skipped: string[] = [];
  contents.designs.forEach((entry, index) => {
    const { record, problem } = restoreDesign(entry);
    if (record) designs.push(record);
    else skipped.push(`Design ${index + 1} is ${problem === 'newer' ? 'from a newer version' : 'damaged'}.`);
  });
  return { designs, skipped };
}
