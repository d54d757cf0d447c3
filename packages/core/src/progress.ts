/** Where a search stands. */
export interface Progress {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

/** How to follow a search. */
export interface ProgressOptions {
  /**
   * Called at the start, at each improvement, several times a second in between, and at the end. By
   * default, nothing is.
   */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
