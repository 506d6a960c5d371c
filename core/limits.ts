import { type Culprit, Failure } from './failure.ts';

/** Every limit on input, with the words that a refusal uses. */
export const LIMITS = {
  formulaLength: { most: 500_000, of: 'characters in a formula' },
  nesting: { most: 64, of: 'levels of nesting in a formula' },
  digits: { most: 2_000, of: 'digits in a number' },
  degree: { most: 128, of: 'for the degree of a polynomial' },
  curveDegree: { most: 48, of: 'for the degree of a curve' },
  chainJoints: { most: 64, of: 'joints in a chain' },
  legJoints: { most: 600, of: 'joints on all legs together' },
  factorizations: { most: 1_000_000, of: 'listed factorizations' },
  zerosDegree: { most: 64, of: 'for the degree of a polynomial whose zeros are sought' },
  zeros: { most: 100_000, of: 'listed zeros' },
  sequenceDegree: { most: 262_144, of: 'for the degree of a coefficient sequence' },
  interpolationPoints: { most: 512, of: 'interpolation points' },
  evaluationSteps: {
    most: 2_000_000_000,
    of: 'multiplications to evaluate a polynomial that is not over the quaternions',
  },
  mappingDegree: { most: 32, of: 'for the degree of a mapping' },
  folds: { most: 6, of: 'powers of X in one term of a w-fold polynomial' },
  testedDegree: { most: 4_096, of: 'for the degree of a mapping that is tested or evaluated without expanding' },
  exactBits: { most: 200_000_000, of: 'binary digits in one exact product' },
  divisionSteps: { most: 20_000_000, of: 'products of coefficients in a long division' },
  lineLength: { most: 100_000, of: 'characters in a line of a table' },
  fittedJoints: { most: 24, of: 'joints in a fitted chain' },
  gearedLinks: { most: 16, of: 'links in geared arms that are fitted to a sketch' },
  tracers: { most: 64, of: 'traced points' },
  points: { most: 1_000_000, of: 'points' },
  listItems: { most: 5_000_000, of: 'numbers and brackets in a list' },
  exactPoses: { most: 12, of: 'poses to meet exactly' },
  fittedPoses: { most: 100_000, of: 'poses to fit' },
  draftRows: { most: 100_000, of: 'rows in a file of poses, joints or points to meet' },
  exactPoints: { most: 13, of: 'points to meet exactly' },
  mechanismPins: { most: 200, of: 'joints and traced points in a linkage of your own' },
  mechanismRows: { most: 1_000, of: 'rows in the file of a linkage of your own' },
  mechanismJoints: { most: 100, of: 'pairs of joined links in a linkage of your own' },
  loopRows: { most: 7, of: 'rows in the table of a loop' },
  keepOut: { most: 32, of: 'keep-out zones' },
  coordinate: { most: 1e12, of: 'for the size of a coordinate' },
  frames: { most: 100_000, of: 'frames' },
  framePositions: { most: 2_000_000, of: 'joint positions in one export' },
  pictureSize: { most: 8_192, of: 'pixels along a picture’s side' },
  pictureLinks: { most: 40_000, of: 'links drawn in all the frames of an animated SVG' },
  pictureBytes: { most: 3_000_000, of: 'bytes that a tracing picture takes in a design' },
  fileBytes: { most: 50_000_000, of: 'bytes in a file' },
  svgDepth: { most: 256, of: 'levels of nesting in an SVG file' },
  svgElements: { most: 200_000, of: 'SVG elements, once every <use> is expanded' },
  svgStyleSteps: { most: 20_000_000, of: 'steps in matching an SVG file’s style sheet' },
  dxfEntities: { most: 200_000, of: 'DXF entities, once every block is expanded' },
  dxfGroups: { most: 1_000_000, of: 'values in one DXF entity' },
  dxfDepth: { most: 64, of: 'levels of blocks within blocks in a DXF file' },
  dxfDegree: { most: 11, of: 'for the degree of a DXF spline' },
} as const;

export function checkLimit(limit: keyof typeof LIMITS, amount: number, remedy: string, culprit?: Culprit): void {
  const { most, of } = LIMITS[limit];
  if (amount <= most) return;
  const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
  throw new Failure('limit', `${count(amount)} is past the limit of ${count(most)} ${of}.`, remedy, culprit);
}
