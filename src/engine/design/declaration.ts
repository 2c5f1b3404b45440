import type { Bearing } from '../catalogue/bearings.ts';
import type { Side } from '../catalogue/side.ts';
import type { FinishId, Material, System } from '../catalogue/table-types.ts';
import type { Kind } from '../figures/figures.ts';
import type { StackPart } from './stack.ts';
import type { Part } from '../standards/parts.ts';

/** How an input is declared. Its box, its place in a link, its list column and its API type all follow from this. */

/** Where an input stands on the Design form. A `record` has no box: the app keeps it beside what was typed. */
export type Group =
  'main' | 'part' | 'dynamic' | 'shaft' | 'stack' | 'body' | 'service' | 'title' | 'ring' | 'record';

export interface Presentation {
  label: string;
  hint?: string;
  /** What stands in the empty box. */
  placeholder?: string;
  /** The words for a ring in a housing's bore, where they differ. */
  inHousing?: { label?: string; hint?: string };
}

export interface Placement extends Presentation {
  group: Group;
  /** The one side that it applies on, or `each` if it has a value of its own on either side. */
  side?: Side['id'] | 'each';
  /** A bearing supplies it, so what was typed for another part is set aside. */
  fromBearing?: true;
  /** The one way of taking up end play that it applies to. */
  onlyWith?: 'shim' | 'spring';
  /** It shares a row with its neighbour. */
  half?: true;
}

/** In engine units. It only catches slips, such as a stress in the wrong unit, and is no design limit. */
export interface Range {
  min: number;
  max: number;
  allowZero?: boolean;
}

/** The inputs that have a reader of their own, and the value that each gives. */
export interface Lookups {
  bearing: Bearing;
  /** From the nominal size, each with its sign. */
  deviations: { upper: number; lower: number };
  family: string;
  finish: FinishId;
  fit: string;
  material: Material;
  part: Part;
  stack: readonly StackPart[];
  system: System;
}

export type Declaration = Placement &
  (
    | ({ type: 'quantity'; kind: Kind } & Range)
    | { type: 'flag' }
    | { type: 'text'; longest?: number }
    /** `options` maps each value to its words on screen, and `unset` is the words for none. */
    | { type: 'choice'; options: Record<string, string>; unset?: string; fallback?: string }
    | { type: keyof Lookups }
  );

export type ValueOf<D> = D extends { type: 'quantity' }
  ? number
  : D extends { type: 'flag' }
    ? boolean
    : D extends { type: 'choice'; options: infer Options }
      ? `${keyof Options & (string | number)}`
      : D extends { type: infer Type extends keyof Lookups }
        ? Lookups[Type]
        : string;

export const quantity = (kind: Kind, min: number, max: number) =>
  ({ type: 'quantity', kind, min, max }) as const;

/** A quantity that may also be zero. */
export const amount = (kind: Kind, min: number, max: number) => ({
  ...quantity(kind, min, max),
  allowZero: true,
});

export const size = (max = 100) => quantity('length', 0.0001, max);
export const gap = (max = 100) => amount('length', 0.00001, max);
export const FACTOR = quantity('number', 1, 100);
