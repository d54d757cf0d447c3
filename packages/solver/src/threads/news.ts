import type { Incumbent } from '../search/incumbent.js';
import type { News } from './messages.js';

/** What the other side knows of an incumbent already. */
export class NewsTracker {
  private readonly incumbent: Incumbent;
  private binCount: number;
  private lowerBound: number;

  constructor(incumbent: Incumbent) {
    this.incumbent = incumbent;
    this.binCount = incumbent.binCount;
    this.lowerBound = incumbent.lowerBound;
  }

  /** What has got better since the last call. */
  takeNews(): News {
    const { binOf, binCount, lowerBound, proof } = this.incumbent;
    const news = {
      ...(binCount < this.binCount && { packing: { binOf, binCount } }),
      ...(lowerBound > this.lowerBound && { bound: { lowerBound, proof } }),
    };
    this.binCount = binCount;
    this.lowerBound = lowerBound;
    return news;
  }
}

export function takeIn(incumbent: Incumbent, { packing, bound }: News): void {
  if (packing) {
    incumbent.adoptPacking(packing.binOf, packing.binCount);
  }
  if (bound && bound.lowerBound > incumbent.lowerBound) {
    incumbent.offerBound(bound.lowerBound, () => bound.proof);
  }
}

/** Workers only build on a bound, so they need not have its tree. */
export function withoutTree(bound: Required<News>['bound']): Required<News>['bound'] {
  return bound.proof.kind === 'search'
    ? { ...bound, proof: { ...bound.proof, tree: undefined } }
    : bound;
}
