/** The first thing that is wrong with a claim. */
export interface Violation {
  readonly kind:
    | 'assignment'
    | 'closed-bin'
    | 'overflow'
    | 'item-count'
    | 'limits'
    | 'costs'
    | 'bin-count'
    | 'load'
    | 'status'
    | 'bound'
    | 'proof';
  readonly message: string;
  /** The position of the item at fault, from 0. */
  readonly item?: number;
  readonly bin?: number;
}
