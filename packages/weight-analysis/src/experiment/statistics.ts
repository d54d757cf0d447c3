// Student's interval for a mean.

const CONFIDENCE = 0.95;
/** Each halves a range of π/2, so these reach a double's precision. */
const BISECTIONS = 55;

/** P(|T| ≤ √degrees × tan θ) for Student's T. With whole degrees of freedom, it is a finite series in cos θ. */
function centralMass(theta: number, degrees: number): number {
  const isOdd = degrees % 2 === 1;
  let [sum, term] = [0, isOdd ? Math.cos(theta) : 1];
  for (let power = isOdd ? 1 : 0; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (Math.cos(theta) ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}

const criticalValues = /* @__PURE__ */ new Map<number, number>();

/** The t for which P(|T| ≤ t) is the confidence. */
export function criticalValue(degrees: number): number {
  let value = criticalValues.get(degrees);
  if (value === undefined) {
    let [low, high] = [0, Math.PI / 2];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      [low, high] = centralMass(middle, degrees) < CONFIDENCE ? [middle, high] : [low, middle];
    }
    criticalValues.set(degrees, (value = Math.sqrt(degrees) * Math.tan(low)));
  }
  return value;
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The 95% confidence interval for a mean ratio, cut off at 1 since none is lower. One value gives none. */
export function intervalOf(values: readonly number[]): [low: number, high: number] | undefined {
  const degrees = values.length - 1;
  if (degrees < 1) {
    return undefined;
  }
  const mean = meanOf(values);
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const half = criticalValue(degrees) * Math.sqrt(squares / degrees / values.length);
  return [Math.max(1, mean - half), mean + half];
}
