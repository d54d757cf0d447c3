import { type Answers, isBody, type TreeSequence } from './answers.js';

/** Whether each body can have a closer of its own, by augmenting paths. */
function canClose(
  sequence: TreeSequence,
  bodies: readonly (readonly number[])[],
  closers: readonly number[],
): boolean {
  const bodyOf = new Map<number, readonly number[]>();
  const assign = (body: readonly number[], seen: Set<number>): boolean => {
    for (const closer of closers) {
      if (seen.has(closer) || closer < body[body.length - 1] || !isBody(sequence, body, closer)) {
        continue;
      }
      seen.add(closer);
      const other = bodyOf.get(closer);
      if (other && !assign(other, seen)) {
        continue;
      }
      bodyOf.set(closer, body);
      return true;
    }
    return false;
  };
  return bodies.every((body) => assign(body, new Set()));
}

/** Why the answers may still allow fewer than `bound` bins, if they may. */
export function checkSettled(
  sequence: TreeSequence,
  answers: Answers,
  bound: number,
): string | undefined {
  const { closers, inBodies } = answers;
  if (closers.size >= bound) {
    return undefined;
  }
  for (let item = 0; !sequence.wholeBins && item < sequence.length; item++) {
    if (!closers.has(item) && !inBodies.has(item)) {
      return `item ${item} may still be a closer or not`;
    }
  }
  const groups = answers.bodyGroups();
  const areRivals = answers.rivalry();
  const mayJoin = (a: readonly number[], b: readonly number[]): boolean =>
    !areRivals(a[a.length - 1], b[b.length - 1]) && isBody(sequence, [...a, ...b]);
  if (groups.some((group, k) => groups.slice(0, k).some((other) => mayJoin(group, other)))) {
    return 'two of its bodies may still be one';
  }
  if (sequence.wholeBins) {
    return groups.length < bound ? `it holds a packing of ${groups.length} bins` : undefined;
  }
  return canClose(sequence, groups, [...closers])
    ? `it holds a packing of ${closers.size} bins`
    : undefined;
}
