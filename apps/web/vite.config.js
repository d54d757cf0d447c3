// A relative base lets the site live under any path.
export default { base: './', worker: { format: 'es' }, build: { target: 'es2022' } };
