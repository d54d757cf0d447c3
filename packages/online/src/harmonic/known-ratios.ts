import type { Fraction } from '@ooebp/core';
import { provenRatio } from '../weights/harmonic-ratio.js';
import { formatBeta, type HarmonicParameters } from './parameters.js';

/** A program that tries ever new parameters must not fill the memory. */
const MOST_KNOWN = 32;

const known = /* @__PURE__ */ new Map<string, Fraction>();

/** The proven ratio takes milliseconds to work out, and a packer for each of many groups asks for the same one. */
export function knownRatio(parameters: HarmonicParameters): Fraction {
  const { classes, oneItems, beta } = parameters;
  const key = JSON.stringify([classes, oneItems, formatBeta(beta)]);
  const ratio = known.get(key) ?? provenRatio(parameters);
  if (!known.has(key) && known.size === MOST_KNOWN) {
    known.clear();
  }
  known.set(key, ratio);
  return ratio;
}
