import { checkInteger } from './options.js';

/**
 * A small seeded generator (SplitMix32), for inputs that can be made again on any machine. It is
 * not for secrets.
 * @throws `OptionError` unless the seed is a whole number of at least 0.
 */
export class Random {
  // In a typed array, because V8 would box a field that outgrows 31 bits.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    checkInteger('seed', seed, 0);
    this.state[0] = Math.imul(Math.floor(seed / 2 ** 32), 0x7feb352d) ^ (seed >>> 0);
    this.state[0] = this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    let mixed = (this.state[0] = (this.state[0] + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return mixed ^ (mixed >>> 15);
  }

  /** In [0, 1), with 30 random bits. */
  fraction(): number {
    return (this.bits() >>> 2) / 2 ** 30;
  }

  /** In [0, 1), with all 53 bits random. */
  double(): number {
    return this.fraction() + (this.bits() >>> 9) / 2 ** 53;
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }
}
