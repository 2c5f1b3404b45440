import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { designForm } from '../../src/inputs/design-form.ts';
import { formAt } from '../../src/inputs/forms.ts';
import { restoreDraft } from '../../src/persistence/draft.ts';
import { writeLink } from '../../src/persistence/link.ts';
import { listEntries } from '../../src/state/saved-designs.ts';

const stored = (version) => JSON.parse(readFileSync(`tests/fixtures/${version}/storage.json`, 'utf8'));
const NEWEST = stored('v3');

afterEach(() => vi.unstubAllGlobals());

test.each(
  ['v1', 'v3'].flatMap((version) =>
    ['design', 'inspect'].map((route) => [version, route, stored(version)[`ringseat:draft:${route}`]]),
  ),
)('the %s draft of %s opens whole', (_, route, text) => {
  expect(restoreDraft(formAt(route), JSON.parse(text))).toEqual({ record: JSON.parse(text) });
});

test.each([
  [{ version: 4 }, 'newer'],
  [{ inputs: { sideLoad: '5' } }, 'newer'],
  [{ aside: { thrust: '5' } }, 'newer'],
  [{ edited: undefined }, 'corrupt'],
  [{ earlier: [{}] }, 'corrupt'],
])('a draft with %j is %s', (changes, problem) => {
  const draft = JSON.parse(NEWEST['ringseat:draft:design']);
  expect(restoreDraft(designForm, { ...draft, ...changes })).toEqual({ problem });
});

/** An older release copies a draft that it cannot read, as it is, to a new key among the saved designs. */
function movedToSaved(text) {
  const items = { 'ringseat:design:moved': text };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, { getItem: (key) => items[key] ?? null }));
  const [{ draft }] = listEntries();
  return draft?.works.map(({ work }) => writeLink(draft.form, work, work.units));
}

test('a draft that an older tab has moved to Saved opens on its own screen, with its earlier work', () => {
  expect(movedToSaved(NEWEST['ringseat:draft:design'])).toEqual([
    '#/design?housing=47mm&thrust=1000N&shown=DIN472-47&aside.torque.shaft=20Nm&units=mm&v=3',
    '#/design?shaft=1in&thrust=100lbf&v=1',
  ]);
  // Design has these keys too, so only the draft's route tells the screens apart.
  expect(movedToSaved(NEWEST['ringseat:draft:inspect'])).toEqual([
    '#/inspect?part=DIN471-20&shaft=19.98mm&units=mm&v=3',
  ]);
});

test('a moved draft that is cut off does not open', () => {
  expect(movedToSaved(NEWEST['ringseat:draft:design'].slice(0, 60))).toBeUndefined();
});
