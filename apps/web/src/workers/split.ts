// Loaded on demand. Importing the whole package in that way would bring all its other exports along.
export { split } from '@ooebp/solver';
