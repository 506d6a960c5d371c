// The library. Everything exported here is supported for good, so add with care.
export { centrodes } from './analysis/centrodes.ts';
export { analyseCycle } from './analysis/cycle.ts';
export { dhTables } from './analysis/denavit-hartenberg.ts';
export { drive } from './analysis/driving-laws.ts';
export type {
  Candidate as AnyCandidate,
  Choices as AnyChoices,
  Design as AnyDesign,
  Request as AnyRequest,
  Solution as AnySolution,
} from './design/design.ts';
export type { Draft } from './draft/draft.ts';
export { Failure } from './failure.ts';
export type { ExportOptions } from './files/exporter.ts';
export { exportDesign } from './files/exporters.ts';
export type { GeometryName } from './geometry/geometry.ts';
export * as algebra from './library/algebra.ts';
export {
  type Candidate,
  type Choices,
  type Design,
  jointTable,
  type Linkage,
  type Request,
  readDesign,
  rebuild,
  type Solution,
  solve,
  writeDesign,
} from './library/designs.ts';
export { readDrawing, readOutlines, readPoints, readPoses } from './library/drafts.ts';
export { type Factorization, type Factorized, factor } from './library/factor.ts';
export { resize } from './library/resize.ts';
export { changePoints } from './linkage/change-points.ts';
export { type Frame, frameAt } from './linkage/frames.ts';
export type { Linkage as AnyLinkage } from './linkage/linkage.ts';
export { samplePositions } from './linkage/positions.ts';
export { parameterAt } from './linkage/timing.ts';
