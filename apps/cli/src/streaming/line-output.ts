/** A pipe takes up to so many bytes whole or not at all, so it is known which lines have left. */
const ATOMIC_BYTES = 4096;
const LINE_FEED = 0x0a;

/** Standard output, for a reader that may be slow. One write must end before the next begins. */
export class LineOutput {
  /** Called whenever the reader has taken something. */
  onProgress: () => void = () => {};
  private unwritten = Buffer.alloc(0);

  /** Of the write under way. */
  get unwrittenLines(): number {
    return this.unwritten.reduce((count, byte) => (byte === LINE_FEED ? count + 1 : count), 0);
  }

  /** Resolves once the text has left the program. A failed write never does, and ends the program elsewhere. */
  async write(text: string): Promise<void> {
    for (this.unwritten = Buffer.from(text); this.unwritten.length > 0;) {
      const most = this.unwritten.subarray(0, ATOMIC_BYTES);
      const piece = most.subarray(0, most.lastIndexOf(LINE_FEED) + 1 || most.length);
      await new Promise<void>((resolve) =>
        process.stdout.write(piece, (error) => error ?? resolve()),
      );
      this.unwritten = this.unwritten.subarray(piece.length);
      this.onProgress();
    }
  }
}
