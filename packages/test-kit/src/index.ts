export * from './arbitraries.js';
export * from './brute-force.js';
export * from './costs.js';
export * from './depth.js';
export * from './stock.js';
