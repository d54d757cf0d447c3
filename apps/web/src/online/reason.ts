import type { Algorithm, Placement } from '@ooebp/online';

const RULES: Record<Placement['rule'], string> = {
  'next-fit': 'Next Fit keeps to one bin as long as that takes the items.',
  'large-bin': 'It joins the large bin of its class, which its own class will close.',
  'small-bin':
    'It joins the small bin of its class, which stops short and is then ready for a large item on top.',
  'ready-bin': 'It goes on top of a ready bin.',
  'own-bin': 'No bin is ready, so it opens one of its own.',
  pair: 'No bin is ready, so it joins the lone item of its class.',
  'overflow-bin': 'No more bins may be open, so it goes to the shared one.',
  fit: 'It fits an open bin, and leaves a gap that is small or likely to be filled.',
  close: 'It is large enough to be worth closing a bin.',
  'new-bin': 'No open bin suits it, so it starts one.',
  oversize: 'It is above the hard limit.',
};

/** These two report the same rules as the learner, but choose for reasons of their own. */
function plainRules(name: string, choice: string): Partial<typeof RULES> {
  const fit = `${name} puts it into the ${choice} open bin that can take it.`;
  return {
    fit,
    close: fit,
    'new-bin': `No open bin can take it, so ${name} starts one.`,
    'next-fit': `Without limits only one bin is ever open, so ${name} fills that, as Next Fit does.`,
  };
}

const OWN_RULES: Partial<Record<Algorithm, Partial<typeof RULES>>> = {
  'first-fit': plainRules('First Fit', 'oldest'),
  'best-fit': plainRules('Best Fit', 'fullest'),
};

function classOf(sizeClass: number, algorithm: Algorithm): string {
  if (sizeClass === 0) {
    return 'A 1-item, at or above the capacity.';
  }
  if (algorithm === 'nf2') {
    return sizeClass === 1 ? 'Half the capacity or more.' : 'Below half the capacity.';
  }
  // The presets' M, which is the class of tiny items.
  if (sizeClass === (algorithm.includes('no-ones') ? 100 : 500)) {
    return `Tiny, below 1/${sizeClass} of the capacity.`;
  }
  return `Class ${sizeClass}: from 1/${sizeClass + 1} of the capacity to below ${sizeClass === 1 ? 'all of it' : `1/${sizeClass}`}.`;
}

export function reasonFor({ rule, sizeClass, by }: Placement, algorithm: Algorithm): string {
  const own = OWN_RULES[algorithm]?.[rule];
  if (own) {
    return own;
  }
  const who = { learner: 'The learner chose.', guard: 'The guard stepped in.', nobody: '' }[
    by ?? 'nobody'
  ];
  return [who, sizeClass === undefined ? '' : classOf(sizeClass, algorithm), RULES[rule]]
    .join(' ')
    .trim();
}
