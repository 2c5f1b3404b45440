import { expect } from 'vitest';
import { designForm } from '../../../src/inputs/design-form.ts';
import { writeLink } from '../../../src/persistence/link.ts';
import { newDevice } from '../../support/fake-browser.js';
import { User } from '../../support/user.js';
import { expectDesign, expectResultOfLink } from './invariants.js';
import { Design, EXAMPLES } from './model.js';

const linkTo = (work) => writeLink(designForm, work);
const withoutUnits = (link) => link.replace(/units=\w+&/, '');

/** A device's tabs, each with the design that it should show, and the design behind each link that has been on show. */
export class World {
  tabs = [];
  known = new Map();
  checked = new Set();

  constructor(localUnits) {
    this.example = new Design(EXAMPLES[localUnits]);
    this.addTab(new User('', newDevice(localUnits)), this.example);
    this.check();
  }

  addTab(user, design) {
    this.tab = { user, design: design.copy() };
    this.tabs.push(this.tab);
  }
  get user() {
    return this.tab.user;
  }
  get design() {
    return this.tab.design;
  }
  get isOnDesign() {
    return this.user.state.route === 'design';
  }

  remember(link, design) {
    this.known.set(withoutUnits(link), design.copy());
  }
  designAt(link) {
    expect(this.known.has(withoutUnits(link)), `nobody entered ${link}`).toBe(true);
    return this.known.get(withoutUnits(link)).copy();
  }

  /** The user changed the design, so it is theirs, and the next visit opens it. */
  noteEdit() {
    this.tab.isOwn = true;
    this.lastEdited = this.design.copy();
  }

  /** Runs an action that puts another design on show, if `nextDesign` gives one. The user's own must stay within reach. */
  replace(action, nextDesign) {
    const { user, isOwn, lastLink: own } = this.tab;
    action();
    if (!this.isOnDesign) return;
    const isChanged = linkTo(user.work) !== own;
    if (isOwn && isChanged && own !== '#/design?v=3')
      expect(user.page.earlier.map(({ work }) => linkTo(work))).toContain(own);
    // A link that was left with a half-typed value asks to be confirmed.
    if (user.page.warnings.length) user.actions.confirmLink();
    const next = nextDesign();
    if (next) Object.assign(this.tab, { design: next.copy(), mayOpenLastWork: false });
    if (isChanged) this.tab.isOwn = false;
    if (isChanged && user.page.origin === 'edited') this.noteEdit();
  }

  check() {
    const { user, design } = this;
    expect(user.state.storageProblem).toBeUndefined();
    if (!this.isOnDesign) return;
    // A tab that has only shown the example opens on the device's last work.
    if (this.tab.mayOpenLastWork) this.tab.design = this.designAt(user.link);
    else expectDesign(user, design);
    Object.assign(this.tab, { mayOpenLastWork: false, lastLink: linkTo(user.work) });
    this.remember(user.link, this.design);
    const shown = JSON.stringify(user.work);
    if (!this.checked.has(shown)) expectResultOfLink(user);
    this.checked.add(shown);
  }
}
