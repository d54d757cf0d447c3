/** The bins of the textbook Best Fit Decreasing, which shares no code with the solver. */
export function bestFitDecreasing(sizes: readonly number[], capacity: number): number {
  const rooms: number[] = [];
  for (const size of sizes.toSorted((a, b) => b - a)) {
    let best = rooms.length;
    for (const [bin, room] of rooms.entries()) {
      if (room >= size && room < (rooms[best] ?? Infinity)) {
        best = bin;
      }
    }
    rooms[best] = (rooms[best] ?? capacity) - size;
  }
  return rooms.length;
}
