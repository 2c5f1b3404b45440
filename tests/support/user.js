import { SIDES } from '../../src/engine/catalogue/side.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { onSide, withFamily, withRemedy } from '../../src/inputs/design-actions.ts';
import { readDesign } from '../../src/inputs/design-form.ts';
import { edited } from '../../src/inputs/edit.ts';
import { valueOf } from '../../src/inputs/fields.ts';
import { appliedInputs } from '../../src/inputs/form.ts';
import { formAt } from '../../src/inputs/forms.ts';
import { inputsNamed } from '../../src/inputs/named-ring.ts';
import { createApp, displayIn } from '../../src/state/store.ts';
import { fakeTab, newDevice } from './fake-browser.js';

/** Someone at one tab. Each method calls the store as the screen's own control does. */
export class User {
  constructor(hash = '', device = newDevice()) {
    this.device = device;
    this.tab = fakeTab(device, hash);
    this.reload();
  }

  get state() {
    return this.app.store.getState();
  }
  get form() {
    return formAt(this.state.route);
  }
  get page() {
    return this.app.pageOf(this.form);
  }
  get work() {
    return this.page.work;
  }
  get actions() {
    return this.app.actionsFor(this.form);
  }
  get display() {
    return displayIn(this.state);
  }
  get link() {
    return this.app.currentLink();
  }
  get address() {
    return this.tab.browser.address.hash();
  }
  get side() {
    return this.form.isInBore(this.work) ? 'bore' : 'shaft';
  }
  /** Undefined while the screen shows no result. */
  get values() {
    return this.page.warnings.length ? undefined : this.form.read(this.work).values;
  }
  get assessment() {
    const design = this.values && readDesign(this.work).design;
    return design && evaluate(design);
  }
  get ring() {
    return this.assessment?.chosen.ring;
  }
  get verdict() {
    return this.ring?.verdict;
  }

  /** What one input comes to, in inches and pounds: undefined if it is empty, and 'unreadable' if it is in error. */
  meaningOf(key) {
    const text = appliedInputs(this.form, this.work)[key]?.trim();
    return text ? (valueOf(this.form.fields[key], text, this.work.units) ?? 'unreadable') : undefined;
  }

  /** One keystroke or paste, which leaves the box holding `text`. */
  put(key, text) {
    if (this.work.typedIn !== key) this.leaveBox();
    this.actions.type(key, text, key === 'part' ? inputsNamed(text).inputs : undefined);
    return this;
  }
  /** Selects what the box holds, and types over it key by key. */
  type(key, text, afterEachKey) {
    for (let end = Math.min(1, text.length); end <= text.length; end++) {
      this.put(key, text.slice(0, end));
      afterEachKey?.();
    }
    return this;
  }
  fill(texts) {
    for (const [key, text] of Object.entries(texts)) this.type(key, text);
    return this.leaveBox();
  }
  /** A click anywhere does this first. */
  leaveBox() {
    this.app.writeAddress();
    this.actions.leaveBox();
    return this;
  }
  /** The address is written a moment after a change. */
  pause() {
    this.app.writeAddress();
    return this;
  }
  change(action) {
    this.leaveBox().actions.change(action);
    return this;
  }
  set(changes) {
    return this.change((work) => edited(this.form, work, changes));
  }
  switchTo(side) {
    return this.change((work) => onSide(work, SIDES[side]));
  }
  chooseCard(family) {
    return this.change((work) => withFamily(work, family));
  }
  apply(remedy) {
    return this.change((work, display) => withRemedy(work, remedy, display));
  }
  pickUnits(units) {
    this.leaveBox().app.pickUnits(units);
    return this;
  }
  clear() {
    this.leaveBox().actions.clear();
    return this;
  }
  changeJob(action) {
    this.leaveBox().actions.changeJob(action);
    return this;
  }
  showGroove(index) {
    this.leaveBox().actions.showGroove(index);
    return this;
  }
  returnToEarlier(index = 0) {
    this.leaveBox().actions.returnTo(this.page.earlier[index]);
    return this;
  }
  open(link) {
    if (this.leaveBox().pause().tab.follow(link)) this.app.addressChanged();
    return this;
  }
  /** The header's link to a screen. */
  visit(route) {
    return this.state.route === route ? this : this.open(`#/${route}`);
  }
  /** The browser's own buttons give the page no chance to write its address first. */
  go(steps) {
    if (this.tab.go(steps)) this.app.addressChanged();
    return this;
  }
  reload() {
    this.app = createApp(this.tab.browser);
    this.app.start();
    return this;
  }
  newTab(hash = '') {
    return new User(hash, this.device);
  }
}
