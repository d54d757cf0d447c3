// The textbook model with a stock: each closer also chooses the type of its bin.
import { type Fraction, OoebpError, OptionError, type Variant } from '@ooebp/core';
import {
  chargedOf,
  fraction,
  rowsOf,
  sortedPositions,
  type StockProblem,
  toFloat,
} from '@ooebp/core/internal';
import { checkModelSize } from './assignment-model.js';
import type { ModelFile } from './model-file.js';

/** Larger coefficients are not exact in a double, and solvers refuse them. */
const MOST_UNITS = 1e14;

const ZERO = fraction(0);

type Term = readonly [variable: number, coefficient: number];

/** The problem in whole numbers, with the items in the order of the variant. Sizes and capacities include the costs. */
interface WholeProblem {
  readonly unit: Fraction;
  readonly items: readonly {
    readonly name: number;
    readonly size: number;
    readonly value: number | undefined;
  }[];
  readonly capacities: readonly number[];
  readonly maxOverflow: number;
}

export interface StockModel extends Pick<ModelFile, 'variables' | 'constraints'> {
  readonly unit: Fraction;
  /** The largest capacity, in that unit. */
  readonly units: number;
}

function wholeProblemOf(
  { instance, types, values }: StockProblem<unknown>,
  variant: Variant,
): WholeProblem {
  checkModelSize(instance.itemCount);
  const { instance: charged, originOf } = chargedOf(instance);
  const { counts } = rowsOf(instance);
  const valueOf = values?.flatMap((value, row) =>
    Array<number>(counts?.byRow[row] ?? 1).fill(toFloat(value)),
  );
  const order = [...sortedPositions(charged, variant)];
  const sizes = order.map((item) => charged.sizeAt(item));
  const capacities = types.map(({ capacity }) => capacity.add(instance.spacing ?? ZERO));
  const amounts = [...capacities, ...sizes, instance.maxOverflow ?? ZERO];
  const unit = amounts.reduce((common, amount) => (amount.n === 0n ? common : common.gcd(amount)));
  const whole = (amount: Fraction): number => Number(amount.div(unit).n);
  if (amounts.some((amount) => whole(amount) > MOST_UNITS)) {
    throw new OoebpError(
      'out-of-reach',
      'The sizes have too many digits for an integer program with a stock. Round them to a coarser unit',
    );
  }
  return {
    unit,
    items: order.map((item, k) => ({
      name: originOf(item),
      size: whole(sizes[k]),
      value: valueOf?.[originOf(item)],
    })),
    capacities: capacities.map(whole),
    maxOverflow: instance.maxOverflow ? whole(instance.maxOverflow) : Infinity,
  };
}

export function stockModel(problem: StockProblem<unknown>, variant: Variant): StockModel {
  if (problem.places) {
    throw new OptionError('previous', 'cannot be exported. The model has no earlier plan');
  }
  const { unit, items, capacities, maxOverflow } = wholeProblemOf(problem, variant);
  const { types, overflowPrice, instance } = problem;
  const bodyItems = (instance.maxItems ?? Infinity) - 1;
  const variables: ModelFile['variables'][number][] = [];
  const constraints: ModelFile['constraints'][number][] = [];
  const variable = (name: string, cost: number, isBinary = true): number =>
    variables.push({ name, cost, isBinary }) - 1;
  const constrain = (
    name: string,
    terms: readonly Term[],
    relation: '=' | '<=' = '<=',
    bound = 0,
  ): void => {
    const kept = terms.filter(([, coefficient]) => coefficient !== 0);
    if (kept.length > 0) {
      constraints.push({
        name,
        indices: kept.map(([index]) => index),
        values: kept.map(([, value]) => value),
        relation,
        bound,
      });
    }
  };
  const placed = items.map(({ name, value }): Term[] =>
    value === undefined ? [] : [[variable(`z_${name}`, value), 1]],
  );
  const used = types.map((): Term[] => []);
  const inStock = [...types.keys()].filter((type) => types[type].count > 0);
  if (inStock.length === 0 && !problem.values) {
    throw new OptionError('stock', 'has no bins');
  }

  items.forEach(({ name, size }, closer) => {
    const fitting = inStock.filter((type) => size <= capacities[type] + maxOverflow);
    const closes = fitting.map((type) => variable(`y_${name}_${type}`, toFloat(types[type].price)));
    const byType = (coefficient: (capacity: number) => number): Term[] =>
      fitting.map((type, k) => [closes[k], coefficient(capacities[type])]);
    placed[closer].push(...byType(() => 1));
    fitting.forEach((type, k) => used[type].push([closes[k], 1]));
    const body = items.slice(0, closer).map((other, item): Term => {
      const joins = variable(`x_${other.name}_${name}`, 0);
      placed[item].push([joins, 1]);
      if (other.size === 0) {
        // An item of size 0 takes no room, but it still needs a bin that exists.
        constrain(`open_${other.name}_${name}`, [[joins, 1], ...byType(() => -1)]);
      }
      return [joins, other.size];
    });
    constrain(`body_${name}`, [
      ...body,
      ...byType((capacity) => -Math.min(capacity - 1, capacity + maxOverflow - size)),
    ]);
    if (closer > bodyItems) {
      constrain(`items_${name}`, [
        ...body.map(([joins]): Term => [joins, 1]),
        ...byType(() => -bodyItems),
      ]);
    }
    if (overflowPrice.n > 0n && maxOverflow > 0) {
      const overflow = variable(`o_${name}`, toFloat(overflowPrice.mul(unit)), false);
      constrain(`over_${name}`, [
        ...body,
        ...byType((capacity) => size - capacity),
        [overflow, -1],
      ]);
    }
  });
  items.forEach(({ name }, item) => constrain(`place_${name}`, placed[item], '=', 1));
  for (const type of inStock.filter((each) => types[each].count < Infinity)) {
    constrain(`count_${type}`, used[type], '<=', types[type].count);
  }
  return { unit, units: Math.max(...capacities), variables, constraints };
}
