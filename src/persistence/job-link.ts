import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { fingerprint } from '../helpers/fingerprint.ts';
import { memoize } from '../helpers/memoize.ts';
import { designForm } from '../inputs/design-form.ts';
import {
  designOnShow,
  isTitleKey,
  MOST_GROOVES,
  nameOf,
  titleIn,
  withoutTitle,
  type Groove,
  type Job,
} from '../inputs/job.ts';
import { entriesOf, newWork } from '../inputs/work.ts';
import type { Units } from '../quantities/units.ts';
import {
  LONGEST_FRAGMENT,
  parameter,
  parametersOf,
  readLink,
  splitFragment,
  writeLink,
  type LinkContents,
} from './link.ts';

/** A job's link holds each groove's own link, with the groove's number before each key: `2.thrust=1kN`. */

const START = `#/${designForm.route}?`;
/** Kept free for `show`, `units` and `v`, so that neither the tab nor the display decides whether a job fits. */
const LONGEST_END = 24;

export const JOB_LEFT_OUT =
  'This link stands for a job that is too long for a link, so it holds none of the grooves. Ask the sender for the job’s file.';

export const isJobQuery = (query: string) => /(^|&)grooves=/.test(query);

/** A job is the same whichever groove is on show. */
export const withoutShow = (link: string) =>
  isJobQuery(splitFragment(link).query ?? '') ? link.replace(/&show=\d+/, '') : link;

const parametersOfGroove = memoize(({ name, quantity, design }: Groove) => {
  // Text that cannot be read is not given a unit, so it needs the design's own.
  const units = designForm.read(design).values ? undefined : design.units;
  const { query = '' } = splitFragment(writeLink(designForm, design, units));
  const labels = entriesOf({ name: name.trim(), quantity: quantity.trim() === '1' ? '' : quantity.trim() });
  return [...labels.map(([key, text]) => parameter(key, text)), ...query.split('&').map((own) => `${own}&`)];
});

/** All that the job holds, however long. Two jobs are the same if this is. */
export const jobContents = ({ title, grooves }: Job) =>
  [
    `grooves=${grooves.length}&`,
    ...entriesOf(title)
      .filter(([, text]) => text.trim())
      .sort()
      .map(([key, text]) => parameter(key, text.trim())),
    ...grooves.flatMap((groove, index) => parametersOfGroove(groove).map((own) => `${index + 1}.${own}`)),
  ].join('');

const fits = (contents: string) => START.length + contents.length + LONGEST_END <= LONGEST_FRAGMENT;

export const fitsInLink = (job: Job) => fits(jobContents(job));

/** A job that is too long leaves only its fingerprint, by which the tab that holds it finds it again. */
export function writeJobLink(job: Job, display?: Units): string {
  const contents = jobContents(job);
  const held = fits(contents)
    ? contents
    : `grooves=${job.grooves.length}&omitted=${fingerprint([contents])}&`;
  const show = job.shown ? `show=${job.shown + 1}&` : '';
  return `${START}${held}${show}${display ? `units=${display}&` : ''}v=${NEWEST_VERSION}`;
}

function readGroove(own: Map<string, string>, index: number, warnings: string[]): Groove {
  const [name, quantity] = [own.get('name') ?? '', own.get('quantity') ?? '1'];
  const inputs = [...own].filter(([key]) => key !== 'name' && key !== 'quantity');
  const read = readLink(designForm, new URLSearchParams(inputs).toString());
  warnings.push(...read.warnings.map((warning) => `${nameOf({ name }, index)}: ${warning}`));
  return { name, quantity, design: withoutTitle(read.work) };
}

/** A groove that the link has lost comes back empty, so that what is left cannot pass as the whole job. */
export function readJobLink(query: string): LinkContents & { job?: Job } {
  if (START.length + query.length > LONGEST_FRAGMENT) return readLink(designForm, query);
  const warnings: string[] = [];
  const given = parametersOf(query, warnings);
  const display = (['in', 'mm'] as const).find((units) => units === given.get('units'));
  const unread = (warning: string) => ({ work: newWork({}, 'in'), display, warnings: [warning] });
  if (given.has('omitted')) return unread(JOB_LEFT_OUT);
  const count = Number(given.get('grooves'));
  if (!Number.isInteger(count) || count < 1 || count > MOST_GROOVES)
    return unread(`The link’s number of grooves is not from 1 to ${MOST_GROOVES}, so it was not read.`);

  const owned = Array.from({ length: count }, () => new Map<string, string>());
  for (const [name, text] of given) {
    const [, number, key = ''] = /^([1-9]\d*)\.(.+)$/.exec(name) ?? [];
    const own = owned[Number(number) - 1];
    if (own && !isTitleKey(key)) own.set(key, text);
    else if (!isTitleKey(name) && !['grooves', 'show', 'units', 'v'].includes(name))
      warnings.push(`The link has an unknown key, “${name.slice(0, 40)}”, which is ignored.`);
  }
  const grooves = owned.map((own, index) => readGroove(own, index, warnings));
  const asked = Number(given.get('show')) - 1;
  const job = { title: titleIn(Object.fromEntries(given)), grooves, shown: grooves[asked] ? asked : 0 };
  return { job, work: designOnShow(job), display, warnings };
}
