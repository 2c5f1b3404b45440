/** What the user has entered, by its meaning in inches and pounds. It shares no code with the app. */

export const MM = 1 / 25.4;
export const NEWTON = 1 / 4.4482216152605;

export const SEAT_BOX = { shaft: 'shaft', bore: 'housing' };

export const FILTERS = ['sideFit', 'takeUp'];

const OF_THE_SIDE = ['torque', 'moment', 'room', 'sideFit', 'takeUp', 'fit'];
const OF_THE_PART = ['chamfer', 'widthMin', 'widthMax'];
const OF_THE_DESIGN = ['thrust', 'material', 'washer', 'play', 'rpm', 'impact', 'edge', 'temp', 'project'];

/** The inputs that are compared one by one. */
export const TRACKED = [
  'shaft',
  'housing',
  'torque',
  'moment',
  'room',
  'sideFit',
  'takeUp',
  ...OF_THE_PART,
  ...OF_THE_DESIGN,
];

export class Design {
  /** `bearing` is its number without a suffix. `part` and `family` are a standard's id. */
  constructor({ side = 'shaft', bearing, ...inputs } = {}) {
    Object.assign(this, { side, bearing, slots: {} });
    this.enter(inputs);
  }

  /** Each input is kept with whatever it was entered for. */
  slotOf(key) {
    const retained = this.bearing ?? 'plain';
    if (key === 'shaft' || key === 'housing') return `${key} of ${retained} ${this.side}`;
    if (key === 'part' || key === 'family')
      return `${key} ${this.side} ${FILTERS.filter((filter) => this.get(filter))}`;
    if (OF_THE_SIDE.includes(key)) return `${key} ${this.side}`;
    return OF_THE_PART.includes(key) ? `${key} of ${retained}` : key;
  }
  get(key) {
    return this.slots[this.slotOf(key)];
  }
  enter(inputs) {
    for (const [key, meaning] of Object.entries(inputs)) this.slots[this.slotOf(key)] = meaning;
  }
  get seatBox() {
    return SEAT_BOX[this.side];
  }
  get hasSeat() {
    return (this.get(this.seatBox) ?? this.bearing) !== undefined;
  }
  copy() {
    return Object.assign(new Design(), this, { slots: { ...this.slots } });
  }
}

export const EXAMPLES = {
  in: { shaft: 1, thrust: 1000, material: '1045-hr' },
  mm: { shaft: 20 * MM, thrust: 2000 * NEWTON, material: 'c45-n' },
};
