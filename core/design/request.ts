import * as z from 'zod/mini';
import { Failure } from '../failure.ts';
import type { GeometryName } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import type { Vector } from '../numbers/vector.ts';
import { KIND_CHOICES, type Request } from './design.ts';

/** Checked by hand: a sketch may hold a million of them. */
export const vector = z.custom<Vector>((value) => Array.isArray(value) && value.every(Number.isFinite));
export const index = z.int().check(z.nonnegative());
export const geometryName = z.enum(Object.keys(GEOMETRIES) as GeometryName[]);

const positive = z.number().check(z.positive());
const box = z.object({ min: vector, max: vector });
const range = z.optional(z.tuple([z.number(), z.number()]));

const draft = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('motion'),
    formula: z.string(),
    range,
    cofactor: z.optional(z.enum(['real', 'quaternion'])),
    factorization: z.optional(index),
  }),
  z.object({ kind: z.literal('curve'), formula: z.string(), range }),
  z.object({
    kind: z.literal('trace'),
    points: z.array(vector),
    closed: z.boolean(),
    tolerance: positive,
    smooth: z.optional(z.boolean()),
    maxLinks: z.optional(index),
  }),
  z.object({
    kind: z.literal('poses'),
    poses: z.array(vector),
    tolerance: z.optional(positive),
    keepOrder: z.optional(z.boolean()),
  }),
  z.object({ kind: z.literal('points'), points: z.array(vector) }),
  z.object({
    kind: z.literal('chain'),
    joints: z.array(z.object({ axis: vector, centre: z.number(), rate: z.number() })),
    tracer: vector,
  }),
  z.object({
    kind: z.literal('mechanism'),
    pins: z.array(
      z.object({
        name: z.string(),
        at: vector,
        links: z.array(z.string()),
        type: z.optional(z.enum(['slider', 'slot'])),
        angle: z.optional(z.number()),
        direction: z.optional(vector),
        held: z.optional(z.boolean()),
      }),
    ),
    motor: z.optional(z.string()),
    target: z.optional(z.object({ points: z.array(vector).check(z.minLength(2)), closed: z.boolean() })),
    untied: z.optional(z.boolean()),
    loop: z.optional(z.object({ rows: z.array(vector), base: z.optional(vector) })),
  }),
]);

const choices = z.object({
  linkage: z.optional(z.enum(KIND_CHOICES)),
  buildable: z.optional(z.boolean()),
  leastTransmission: z.optional(z.number()),
  leastLength: z.optional(z.number().check(z.nonnegative())),
  groundRegion: z.optional(box),
  keepOut: z.optional(z.array(box)),
  tracers: z.optional(z.array(vector)),
  driver: z.optional(index),
  ranking: z.optional(z.enum(['proportions', 'stroke'])),
  parts: z.optional(z.record(z.string(), z.optional(z.union([z.number(), z.boolean(), z.string()])))),
});

export const requestFields = { geometry: geometryName, draft, choices };
const request = z.object(requestFields);

/** The field that a schema found at fault, as a path such as `draft.points.3`. */
export const faultyField = (error: z.core.$ZodError): string => error.issues[0].path.join('.') || 'the top level';

/** The path of the first list of numbers whose length does not suit the geometry. */
export function misfitField({ geometry, draft, choices }: Request): string | undefined {
  const { pointColumns, poseColumns, axisColumns } = GEOMETRIES[geometry];
  const { pins = [], loop, target } = draft.kind === 'mechanism' ? draft : {};
  const lists: [string, readonly Vector[], number][] = [
    ['draft.points', 'points' in draft ? draft.points : [], pointColumns.length],
    ['draft.poses', 'poses' in draft ? draft.poses : [], poseColumns.length],
    ['draft.joints', 'joints' in draft ? draft.joints.map(({ axis }) => axis) : [], axisColumns.length],
    ['draft.tracer', 'tracer' in draft ? [draft.tracer] : [], pointColumns.length],
    ['draft.pins', pins.map(({ at }) => at), pointColumns.length],
    ['draft.pins', pins.flatMap(({ direction }) => (direction ? [direction] : [])), 3],
    ['draft.target.points', target?.points ?? [], pointColumns.length],
    ['draft.loop.rows', loop?.rows ?? [], 4],
    ['draft.loop.base', loop?.base ? [loop.base] : [], GEOMETRIES.spatial.poseColumns.length],
    ['choices.tracers', choices.tracers ?? [], pointColumns.length],
    ['choices.keepOut', choices.keepOut?.flatMap(({ min, max }) => [min, max]) ?? [], pointColumns.length],
    ['choices.groundRegion', Object.values(choices.groundRegion ?? {}), pointColumns.length],
  ];
  return lists.find(([, rows, width]) => rows.some((row) => row.length !== width))?.[0];
}

/** Refuses what no draft could mean, whoever wrote it: a program in plain JavaScript has no types to help it. */
export function checkRequest(given: Request): void {
  const { error } = request.safeParse(given);
  const field = error ? faultyField(error) : misfitField(given);
  if (field) {
    throw new Failure(
      'input',
      `The request is not valid at ${field}.`,
      'Give finite numbers, as many as the geometry takes.',
    );
  }
  const { tracers = [], groundRegion, keepOut = [], leastTransmission } = given.choices;
  if (leastTransmission !== undefined && !(leastTransmission > 0 && leastTransmission < 90)) {
    const reason = `A least transmission angle of ${leastTransmission}° cannot be kept.`;
    throw new Failure('input', reason, 'Give more than 0° and less than 90°; 30° is usual.');
  }
  const geometry = GEOMETRIES[given.geometry];
  checkLimit('tracers', tracers.length, 'Trace fewer points.');
  for (const [n, tracer] of tracers.entries()) {
    checkLimit('coordinate', Math.hypot(...tracer), 'Move the tracer nearer.');
    const remedy = geometry.remedyFor(tracer);
    if (remedy) throw new Failure('input', `Tracer ${n + 1} does not lie ${geometry.place}.`, remedy);
  }
  checkLimit('keepOut', keepOut.length, 'Use fewer and larger zones.');
  const empty = [groundRegion, ...keepOut].findIndex((one) => one?.min.some((least, n) => least >= one.max[n]));
  if (empty >= 0) {
    const reason = `${empty ? `Keep-out zone ${empty}` : 'The region for the ground pivots'} is empty.`;
    throw new Failure('input', reason, 'Give its lowest corner first, then its highest.');
  }
}
