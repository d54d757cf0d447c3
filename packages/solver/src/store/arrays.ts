// Typed arrays that grow, and their order.

/** A copy with space for at least so many, or the array itself if it has that. */
export function grown<A extends Int32Array | Float64Array>(array: A, length: number): A {
  if (length <= array.length) {
    return array;
  }
  const longer = new (array.constructor as new (length: number) => A)(2 * length);
  longer.set(array);
  return longer;
}

/** Which half of a double has its last digits. */
const LOW_WORD = new Int32Array(Float64Array.of(1).buffer).indexOf(0);

/**
 * The indices by increasing key. The keys must be finite. Each carries its index in its last digits
 * through the built-in sort, which needs no callback and so is fast before anything is compiled.
 */
export function orderOf(keys: Float64Array): Int32Array {
  const tagged = keys.slice();
  const words = new Int32Array(tagged.buffer);
  const mask = -1 >>> Math.clz32(keys.length | 1);
  for (let index = 0; index < keys.length; index++) {
    words[2 * index + LOW_WORD] = (words[2 * index + LOW_WORD] & ~mask) | index;
  }
  tagged.sort();
  const order = new Int32Array(keys.length);
  for (let rank = 0; rank < keys.length; rank++) {
    order[rank] = words[2 * rank + LOW_WORD] & mask;
  }
  return order;
}
