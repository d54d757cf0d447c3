// Each function that takes items has two signatures: one for sizes, and one for objects with an accessor.
import type { Size } from './numbers/size.js';

/** Reads an item's size. */
export type SizeOf<T> = (item: T, index: number) => Size;

/** Where a caller spells out the type of the items, it is not held to be a size. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` is both a `Size` and any item
export type AnySize = any;

/** No value has this type. It makes the compiler name the cause where items are no sizes, and nothing measures them. */
export interface MissingSize {
  readonly 'size, the option that measures these items': true;
}

/**
 * Options `O` that give the accessor `size`. A variable whose type has an optional `size` passes too,
 * since only its value can tell; `F` is inferred just then.
 */
export type WithSize<O, T, F> =
  | (O & { readonly size: SizeOf<T> })
  | ([F] extends [never] ? never : (O & { readonly size?: F | undefined }) | undefined);
