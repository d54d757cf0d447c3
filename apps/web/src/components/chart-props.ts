export interface ChartProps {
  /** Of its file. */
  readonly name: string;
  /** What the chart shows, for those who cannot see it. */
  readonly label: string;
  /** One or two. The second is dashed. */
  readonly series: readonly {
    readonly name: string;
    readonly points: (readonly [number, number])[];
  }[];
  readonly x: string;
  readonly y: string;
  /** A vertical line. */
  readonly marker?: number;
  readonly steps?: boolean;
  /** Single points instead of lines. */
  readonly dots?: boolean;
  /** The first values swing widely, and may leave the frame, so that the later ones can be told apart. */
  readonly settles?: boolean;
  readonly wholeY?: boolean;
}
