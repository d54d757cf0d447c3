import type { Fraction } from '@ooebp/core';
import { fraction, toFloat } from '@ooebp/core/internal';

/** Eight times the error that a float sum of `MAX_LOGGED` sizes can reach, relative to the level. */
const MARGIN = 2 ** -33;

/** Decimals of at most 15 digits are the shortest spellings of their doubles. */
const MAX_TICKS = 2 ** 48;

/** A load that matters, such as the capacity, prepared for fast exact comparison. */
export class Level {
  readonly exact: Fraction;
  /** An estimate below `low` or above `high` is surely on that side. */
  readonly low: number;
  readonly high: number;
  /** The finest power of ten that loads near this level can be counted in; 0 if there is none. */
  readonly ticksPerUnit: number;
  /** The level in ticks, or half way between the two ticks around it. */
  readonly ticks: number;

  constructor(exact: Fraction) {
    const estimate = toFloat(exact);
    this.exact = exact;
    this.low = estimate * (1 - MARGIN);
    this.high = estimate * (1 + MARGIN);
    let scale = estimate <= MAX_TICKS ? 1 : 0;
    while (scale > 0 && scale < 1e22 && estimate * scale * 10 <= MAX_TICKS) {
      scale *= 10;
    }
    const ticks = exact.mul(fraction(scale));
    this.ticksPerUnit = scale;
    this.ticks = Number(ticks.n / ticks.d) + (ticks.d === 1n ? 0 : 0.5);
  }
}
