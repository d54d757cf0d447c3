/** A binary heap of ids by key, on typed arrays. */
export class MaxHeap {
  size = 0;
  private readonly keys: Float64Array;
  private readonly ids: Int32Array;

  constructor(maxSize: number) {
    this.keys = new Float64Array(maxSize);
    this.ids = new Int32Array(maxSize);
  }

  get top(): number {
    return this.ids[0];
  }

  push(id: number, key: number): void {
    const { keys, ids } = this;
    let slot = this.size++;
    for (let parent; slot > 0 && keys[(parent = (slot - 1) >> 1)] < key; slot = parent) {
      keys[slot] = keys[parent];
      ids[slot] = ids[parent];
    }
    keys[slot] = key;
    ids[slot] = id;
  }

  pop(): number {
    const { keys, ids } = this;
    const top = ids[0];
    const size = --this.size;
    const key = keys[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      keys[slot] = keys[child];
      ids[slot] = ids[child];
      slot = child;
    }
    keys[slot] = key;
    ids[slot] = ids[size];
    return top;
  }
}
