export * from './arbitraries.js';
export * from './brute-force.js';
