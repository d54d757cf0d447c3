/** The range of a message's size. */
export const BYTES = { least: 200, most: 2000 };
