import { OoebpError } from '@ooebp/core';
import type { GridSequence } from '@ooebp/core/internal';

/** The model has n^2 / 2 variables. */
const MAX_ITEMS = 2000;

/** `x_i_j` is 1 if item i is in the bin that item j closes, and `x_j_j` if j closes a bin. */
export interface Variable {
  readonly name: string;
  readonly item: number;
  readonly closer: number;
}

/** A sum that equals 1, or one that is at most 0. */
export interface Constraint {
  readonly name: string;
  readonly kind: 'equals-one' | 'at-most-zero';
  readonly indices: number[];
  readonly values: number[];
}

export interface AssignmentModel {
  /** All are binary. The objective counts those whose item is its own closer. */
  readonly variables: Variable[];
  readonly constraints: Constraint[];
}

export function checkModelSize(itemCount: number): void {
  if (itemCount > MAX_ITEMS) {
    const reason = `The assignment model takes at most ${MAX_ITEMS} items, and these are ${itemCount}`;
    throw new OoebpError('out-of-reach', `${reason}: it has a variable for every two items`);
  }
}

/** The textbook model, on sizes rounded up to the grid, so that each of its solutions is valid. */
export function assignmentModel(sequence: GridSequence): AssignmentModel {
  const { length, up, rule } = sequence;
  checkModelSize(length);
  const variables: Variable[] = [];
  const limits: Constraint[] = [];
  const nameOf = (item: number): number => sequence.originOf(item);
  const placed = Array.from({ length }, (_, item): Constraint => {
    return { name: `place_${nameOf(item)}`, kind: 'equals-one', indices: [], values: [] };
  });
  const addVariable = (item: number, closer: number): number => {
    placed[item].indices.push(variables.length);
    placed[item].values.push(1);
    return variables.push({ name: `x_${nameOf(item)}_${nameOf(closer)}`, item, closer }) - 1;
  };
  for (let closer = 0; closer < length; closer++) {
    const closes = addVariable(closer, closer);
    const name = `body_${nameOf(closer)}`;
    const body: Constraint = {
      name,
      kind: 'at-most-zero',
      indices: [closes],
      values: [-rule.roomBeside(up[closer])],
    };
    const places: Constraint = {
      name: `items_${nameOf(closer)}`,
      kind: 'at-most-zero',
      indices: [closes],
      values: [-rule.bodyItems],
    };
    for (let item = 0; item < closer; item++) {
      if (rule.isOneItem(up[item])) {
        continue;
      }
      const joins = addVariable(item, closer);
      places.indices.push(joins);
      places.values.push(1);
      if (up[item] > 0) {
        body.indices.push(joins);
        body.values.push(up[item]);
      } else {
        // An item of size 0 takes no room, but it still needs a bin that exists.
        const name = `open_${nameOf(item)}_${nameOf(closer)}`;
        limits.push({ name, kind: 'at-most-zero', indices: [closes, joins], values: [-1, 1] });
      }
    }
    if (body.indices.length > 1) {
      limits.push(body);
    }
    if (places.indices.length - 1 > rule.bodyItems) {
      limits.push(places);
    }
  }
  return { variables, constraints: placed.concat(limits) };
}
