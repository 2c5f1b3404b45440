import type { Design } from '../design/design.ts';

/** A ring sits on a shaft or in a bore. All that differs between the two is here. */
export interface Side {
  id: 'shaft' | 'bore';
  /** The sign of a change in diameter that goes deeper into the metal. */
  inward: 1 | -1;
  /** Of a diameter's two limits, the one that lies further into the metal, and the other. */
  deep: 'min' | 'max';
  shallow: 'min' | 'max';
  /** The inputs that give the seat's diameter, its tolerance into the metal, and the surface behind the groove. */
  keys: { diameter: 'shaft' | 'housing'; tolerance: 'shaftTol' | 'housingTol'; back: 'bore' | 'housingOd' };
  /** Whether the groove's rating needs a stout wall behind it under any load, and not only under impact. */
  needsStoutWall: boolean;
  words: Record<
    | 'body'
    | 'on'
    | 'enters'
    | 'end'
    | 'back'
    | 'backless'
    | 'deepest'
    | 'past'
    | 'undersize'
    | 'strain'
    | 'race'
    | 'otherRace'
    | 'opposite'
    | 'room',
    string
  >;
}

export const SIDES: Record<Side['id'], Side> = {
  shaft: {
    id: 'shaft',
    inward: -1,
    deep: 'min',
    shallow: 'max',
    keys: { diameter: 'shaft', tolerance: 'shaftTol', back: 'bore' },
    needsStoutWall: false,
    words: {
      body: 'shaft',
      on: 'on',
      enters: 'over',
      end: 'shaft end',
      back: 'bore',
      backless: 'into the bore',
      deepest: 'least',
      past: 'under',
      undersize: 'undersize',
      strain: 'over-expand',
      race: 'inner ring',
      otherRace: 'outer race',
      opposite: 'housing',
      room: 'around the shaft',
    },
  },
  bore: {
    id: 'bore',
    inward: 1,
    deep: 'max',
    shallow: 'min',
    keys: { diameter: 'housing', tolerance: 'housingTol', back: 'housingOd' },
    needsStoutWall: true,
    words: {
      body: 'housing',
      on: 'in',
      enters: 'from',
      end: 'housing face',
      back: 'outside diameter',
      backless: 'out of the housing',
      deepest: 'greatest',
      past: 'over',
      undersize: 'oversize',
      strain: 'over-compress',
      race: 'outer ring',
      otherRace: 'inner race',
      opposite: 'shaft',
      room: 'inside the ring',
    },
  },
};

export const sideOf = ({ housing }: Pick<Design, 'housing'>) =>
  housing === undefined ? SIDES.shaft : SIDES.bore;

export const diameterOf = ({ shaft, housing }: Pick<Design, 'shaft' | 'housing'>) => housing ?? shaft ?? 0;

/** How far the diameter `to` lies inside the metal from the diameter `from`, per side. */
export const depthBetween = ({ inward }: Side, from: number, to: number) => (inward * (to - from)) / 2;

/** A formula's terms in the order that makes their difference positive. */
export const difference = ({ inward }: Side, surface: string, deeper: string) =>
  inward < 0 ? `${surface} − ${deeper}` : `${deeper} − ${surface}`;

/** The hole through a hollow shaft. Its key is `bore`, but elsewhere in the code a bore is a housing's. */
export const holeOf = ({ bore: hole }: Pick<Design, 'bore'>) => hole;
