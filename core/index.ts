// The library. Everything exported here is supported for good, so it is kept small.
export type { Candidate, Choices, Design, Request, Solution } from './design/design.ts';
export { solve } from './design/solve.ts';
export { Failure } from './failure.ts';
export { readDesign, writeDesign } from './files/design-file.ts';
export { exportDesign } from './files/exporters.ts';
