// The library. Everything exported here is supported for good, so add with care.
export type {
  Candidate as AnyCandidate,
  Choices as AnyChoices,
  Design as AnyDesign,
  Request as AnyRequest,
  Solution as AnySolution,
} from './design/design.ts';
export type { Draft as AnyDraft, SoughtDraft as Draft } from './draft/draft.ts';
export { Failure } from './failure.ts';
export type { ExportOptions } from './files/exporter.ts';
export { TableQuestion } from './files/tables/question.ts';
export type { TableReading } from './files/tables/reading.ts';
export type { GeometryName } from './geometry/geometry.ts';
export * as algebra from './library/algebra.ts';
export {
  type Candidate,
  type Choices,
  type Design,
  exportDesign,
  jointTable,
  type Linkage,
  type Request,
  readDesign,
  rebuild,
  type Solution,
  solve,
  verdict,
  writeDesign,
} from './library/designs.ts';
export {
  type ReadOptions,
  readDrawing,
  readMechanism,
  readOutlines,
  readPoints,
  readPointTable,
  readPoses,
  readPoseTable,
} from './library/drafts.ts';
export { type Factorization, type Factorized, factor } from './library/factor.ts';
export {
  analyseCycle,
  centrodes,
  changePoints,
  dhTables,
  drive,
  frameAt,
  nearest,
  parameterAt,
  samplePositions,
} from './library/linkages.ts';
export { resize } from './library/resize.ts';
export type { Frame } from './linkage/frames.ts';
export type { Linkage as AnyLinkage } from './linkage/linkage.ts';
