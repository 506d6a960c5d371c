import type { Element } from '../../algebra/ring.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { homeCentres, posesAt } from '../../linkage/frames.ts';
import { jointsByLink, type Linkage, outputLink } from '../../linkage/linkage.ts';
import { parameterAt, strokeAngles } from '../../linkage/timing.ts';
import { bounds, distance } from '../../numbers/vector.ts';
import { gearExtent } from './gears.ts';
import { type TracedPath, tracedPath } from './path.ts';

const SWEEP_FRAMES = 32;
/** The share of an endless path that a fitted picture shows. */
const NEARER_SHARE = 0.7;
/** Pins nearer than this share of the linkage's size are one corner of a plate. */
const SAME_PIN = 1e-7;

/** A pin or traced point of a link, at home. */
export interface Corner {
  point: Point;
  /** Absent for a traced point. */
  joint?: number;
}

/** A link as it is drawn: bars from each corner to the next, round to the first where there are three or more. */
export interface Plate {
  link: number;
  corners: readonly Corner[];
}

/** All about a linkage's picture that depends on neither camera nor driving angle. */
export interface Figure {
  linkage: Linkage;
  geometry: Geometry;
  /** Where each joint is at home. */
  home: readonly Point[];
  /** By link. */
  plates: readonly Plate[];
  /** By traced point. */
  paths: readonly TracedPath[];
}

/** A figure at one driving angle. */
export interface Posture {
  angle: number;
  poses: readonly Element[];
  centres: readonly Point[];
  tracers: readonly Point[];
}

/** Puts each corner where it lengthens the round least, which keeps the outline from crossing itself. */
export function inOrder(corners: readonly Corner[]): Corner[] {
  const round = corners.slice(0, 3);
  for (const corner of corners.slice(3)) {
    const detours = round.map(({ point }, n) => {
      const next = round[(n + 1) % round.length].point;
      return distance(point, corner.point) + distance(corner.point, next) - distance(point, next);
    });
    round.splice(detours.indexOf(Math.min(...detours)) + 1, 0, corner);
  }
  return round;
}

function platesOf(linkage: Linkage, home: readonly Point[]): Plate[] {
  const { min, max } = bounds([...home, ...linkage.tracers]);
  const same = (a: Corner, b: Corner): boolean => distance(a.point, b.point) <= SAME_PIN * distance(min, max);
  return jointsByLink(linkage).map((joints, link) => {
    const traced = link === outputLink(linkage) ? linkage.tracers.map((point) => ({ point })) : [];
    const all: Corner[] = [...joints.map((joint) => ({ point: home[joint], joint })), ...traced];
    return { link, corners: inOrder(all.filter((a, n) => !all.slice(0, n).some((b) => same(a, b)))) };
  });
}

const figures = new WeakMap<Linkage, Figure>();

export function figureOf(linkage: Linkage): Figure {
  const known = figures.get(linkage);
  if (known) return known;
  const home = homeCentres(linkage);
  const paths = linkage.tracers.map((_, tracer) => tracedPath(linkage, tracer));
  const figure = { linkage, geometry: GEOMETRIES[linkage.geometry], home, plates: platesOf(linkage, home), paths };
  figures.set(linkage, figure);
  return figure;
}

export function postureAt({ linkage, geometry, home }: Figure, angle: number): Posture {
  const poses = posesAt(linkage, parameterAt(linkage, angle));
  const output = poses[outputLink(linkage)];
  return {
    angle,
    poses,
    centres: linkage.joints.map(({ links }, n) => geometry.movePoint(poses[links[0]], home[n])),
    tracers: linkage.tracers.map((point) => geometry.movePoint(output, point)),
  };
}

export const outputPose = ({ geometry, linkage }: Figure, { poses }: Posture): Element =>
  geometry.multiply(poses[outputLink(linkage)], linkage.home);

/** A plate's corners in a posture, with the first again at the end where the bars make a round. */
export function outlineOf({ geometry }: Figure, { link, corners }: Plate, { poses }: Posture): Point[] {
  const points = corners.map(({ point }) => geometry.movePoint(poses[link], point));
  return points.length > 2 ? [...points, points[0]] : points;
}

/** Driving angles in equal steps: over a cycle without its end, over a stroke with both its ends. */
function anglesOf(linkage: Linkage, count: number): number[] {
  const [from, to] = strokeAngles(linkage);
  const steps = linkage.stroke ? Math.max(1, count - 1) : count;
  return Array.from({ length: count }, (_, n) => from + ((to - from) * n) / steps);
}

export const postureSamples = (figure: Figure, count: number): Posture[] =>
  anglesOf(figure.linkage, count).map((angle) => postureAt(figure, angle));

/**
 * The traced paths, and the places of the pins and gears at one driving angle or at all. A slider leaves every picture, so with
 * one only the nearer places count.
 */
export function sweepOf(figure: Figure, angle?: number): Point[] {
  const postures = angle === undefined ? postureSamples(figure, SWEEP_FRAMES) : [postureAt(figure, angle)];
  const pins = postures.flatMap((posture) => [...posture.centres, ...posture.tracers, ...gearExtent(figure, posture)]);
  const paths = figure.paths.flatMap(({ points, steps }) => steps.map((step) => points[step]));
  if (figure.linkage.joints.every(({ type }) => type === 'revolute')) return [...pins, ...paths];
  const remoteness = (point: Point): number => distance(point, figure.linkage.tracers[0]);
  const reach = paths.map(remoteness).sort((a, b) => a - b)[Math.floor(NEARER_SHARE * paths.length)];
  const limit = Math.max(reach, ...figure.home.map(remoteness));
  return [...pins, ...paths].filter((point) => remoteness(point) <= 1.2 * limit);
}
