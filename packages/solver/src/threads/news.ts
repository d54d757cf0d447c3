import type { Incumbent } from '../search/incumbent.js';
import type { Search } from '../search/search.js';
import { Patterns } from '../store/patterns.js';
import type { Gains } from '../work/statistics.js';
import type { Guidance, News } from './messages.js';

/** What the other side knows of an incumbent already. */
export class NewsTracker {
  private readonly incumbent: Incumbent;
  private known: Gains;

  constructor(incumbent: Incumbent) {
    this.incumbent = incumbent;
    this.known = { ...incumbent.gains };
  }

  /** What has got better since the last call. */
  takeNews(): News {
    const { binOf, value, bound, proof, gains } = this.incumbent;
    const news = {
      ...(gains.packings > this.known.packings && { packing: { binOf, value } }),
      ...(gains.bounds > this.known.bounds && { bound: { value: bound, proof } }),
    };
    this.known = { ...gains };
    return news;
  }
}

/** Only what is strictly better, so that a thread keeps its own packing and proof. */
export function takeIn(incumbent: Incumbent, { packing, bound }: News): void {
  if (packing && !incumbent.meets(packing.value)) {
    incumbent.offerPacking(packing.binOf, packing.value);
  }
  if (bound && bound.value !== incumbent.bound) {
    incumbent.offerBound(bound.value, () => bound.proof);
  }
}

/** Workers only build on a bound, so they need not have its tree. */
export function withoutTree(bound: Required<News>['bound']): Required<News>['bound'] {
  return bound.proof.kind === 'search'
    ? { ...bound, proof: { ...bound.proof, tree: undefined } }
    : bound;
}

export function guidanceOf({ incumbent, guide }: Search): Guidance {
  return { duals: incumbent.duals, value: incumbent.dualsValue, guide };
}

export function follow(search: Search, { duals, value, guide }: Guidance): void {
  search.incumbent.offerDuals(duals, value);
  // A message keeps an object's fields, but not its class.
  search.guide = guide
    ? { ...guide, uses: Object.assign(new Patterns(), guide.uses) }
    : search.guide;
}
