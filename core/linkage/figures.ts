import { GEOMETRIES } from '../geometry/index.ts';
import { bounds, distance } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { homeCentres } from './frames.ts';
import { kinematicsOf } from './kinematics.ts';
import { jointsByLink, type Linkage, outputLink } from './linkage.ts';
import { samplePositions } from './positions.ts';

const SWEEP_FRAMES = 16;
const SPEED_STEPS = 90;
/** A path smaller than this, against the sweep, is a point. */
const STANDSTILL = 1e-9;

/** What candidates are compared by. */
export interface Figures {
  links: number;
  /** `longest` over `shortest`. */
  ratio: number;
  /** The shortest span between two pins of one link. */
  shortest: number;
  /** The longest such span, or the longest arm from the tracer to a pin of its link. */
  longest: number;
  /** The diagonal of the box that the pins and tracers sweep, over that of the tracer's path. */
  sweep: number;
  /** The greatest speed of any joint, against the driver's, over the cycle or stroke. */
  speed: number;
  /** For a fitted draft: the error, on the scale of its tolerance. */
  error?: number;
  /** For dyads, in degrees: none comes nearer than this to lying flat. */
  transmission?: number;
  /** When a buildable machine was asked for: the worst play at the pen, in mm. */
  play?: number;
  /** When ranked by stroke: the share of the cycle in which the stack of plates moves freely. */
  freeStroke?: number;
}

/** The figures of length, given the shortest and the longest span between two pins. A short arm is no fault: a pen may sit on a pin. */
export function spanFigures(
  linkage: Linkage,
  spans: { shortest: number; longest: number },
): Pick<Figures, 'ratio' | 'shortest' | 'longest'> {
  const { span } = GEOMETRIES[linkage.geometry];
  const centres = homeCentres(linkage);
  const pins = jointsByLink(linkage)[outputLink(linkage)].filter((joint) => linkage.joints[joint].type === 'revolute');
  const longest = Math.max(spans.longest, ...pins.map((joint) => span(centres[joint], linkage.tracers[0])));
  return { ratio: longest / spans.shortest, shortest: spans.shortest, longest };
}

/** `Figures.sweep`, over the cycle or stroke. */
export function sweepRatio(linkage: Linkage): number {
  const positions = samplePositions(linkage, SWEEP_FRAMES);
  const width = GEOMETRIES[linkage.geometry].pointColumns.length;
  const points = Array.from({ length: positions.length / width }, (_, n) => [
    ...positions.subarray(n * width, (n + 1) * width),
  ]);
  const { joints, tracers } = linkage;
  const path = points.filter((_, n) => n % (joints.length + tracers.length) === joints.length);
  const [swept, drawn] = [points, path].map(bounds).map(({ min, max }) => distance(min, max));
  return drawn > STANDSTILL * swept ? swept / drawn : 1;
}

/** The figures of any linkage, by measuring it. The top speed is that of equal steps, and of joints that turn. */
export function measuredFigures(linkage: Linkage): Figures {
  const { span } = GEOMETRIES[linkage.geometry];
  const { joints, stroke } = kinematicsOf(linkage);
  const centres = homeCentres(linkage);
  const spans = jointsByLink(linkage)
    .map((carried) => carried.filter((joint) => joints[joint].turns))
    .flatMap((pins) => pins.flatMap((a, n) => pins.slice(0, n).map((b) => span(centres[a], centres[b]))));
  const longest = Math.max(0, ...spans) || Math.max(...centres.map((centre) => span(centre, linkage.tracers[0]))) || 1;
  const shortest = Math.min(longest, ...spans.filter((length) => length > TOLERANCES.samePin * longest));
  // In the middle of each step, since speeds have no bound at a dead point.
  const angles = Array.from(
    { length: SPEED_STEPS },
    (_, n) => stroke[0] + ((n + 0.5) * (stroke[1] - stroke[0])) / SPEED_STEPS,
  );
  const speeds = angles.flatMap((angle) => joints.map(({ turns, ratio }) => (turns ? Math.abs(ratio(angle)) : 0)));
  return {
    links: linkage.links.length,
    ...spanFigures(linkage, { shortest, longest }),
    sweep: sweepRatio(linkage),
    speed: Math.max(...speeds),
  };
}
