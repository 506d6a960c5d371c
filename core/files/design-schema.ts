import * as z from 'zod/mini';
import { geometryName, index, requestFields, vector } from '../design/request.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { LIMITS } from '../limits.ts';
import { LINKAGE_KINDS, type Linkage } from '../linkage/linkage.ts';

/** JSON has no infinity, so a file spells it `"inf"`. */
const parameter = z.pipe(
  z.union([z.number(), z.literal('inf')]),
  z.transform((value) => (value === 'inf' ? Number.POSITIVE_INFINITY : value)),
);
const kind = z.enum(LINKAGE_KINDS);
const list = <T extends z.ZodMiniType>(item: T, least: number): z.ZodMiniArray<T> =>
  z.array(item).check(z.minLength(least), z.maxLength(LIMITS.legJoints.most));

const linkage = z.object({
  geometry: geometryName,
  kind,
  links: list(z.object({ name: z.string(), role: z.enum(['ground', 'output', 'moving']) }), 2),
  joints: list(
    z.object({
      name: z.string(),
      type: z.enum(['revolute', 'prismatic']),
      links: z.tuple([index, index]),
      factor: vector,
    }),
    1,
  ),
  chain: list(index, 1),
  cells: list(list(index, 4), 0),
  home: vector,
  tracers: list(vector, 1),
  driver: index,
  mobility: index,
  substitution: z.optional(z.object({ numerator: vector, denominator: vector })),
  stroke: z.optional(z.tuple([parameter, parameter])),
  targets: z.optional(z.array(parameter)),
});

const candidate = z.object({
  linkage,
  figures: z.object({
    links: index,
    ratio: z.number(),
    shortest: z.number(),
    longest: z.number(),
    sweep: z.number(),
    speed: z.number(),
    error: z.optional(z.number()),
    freeStroke: z.optional(z.number()),
  }),
  recipe: z.object({
    family: index,
    values: vector,
    kind,
    source: index,
    order: z.array(index),
    shape: vector,
    norms: z.array(vector),
  }),
  parameters: z.array(z.object({ name: z.string(), min: z.number(), max: z.number(), step: z.optional(z.number()) })),
  notes: z.array(z.string()),
});

export const designSchema = z.object({ name: z.string(), ...requestFields, chosen: z.optional(candidate) });

/** The first field that breaks a promise of `Linkage` which no schema can state. */
export function brokenField(stored: Linkage): string | undefined {
  const { links, joints, chain, cells, home, tracers, driver } = stored;
  const geometry = GEOMETRIES[stored.geometry];
  const width = geometry.identity.length;
  const reached = new Set([0]);
  const connects = ({ links: [from, to] }: Linkage['joints'][number]): boolean =>
    reached.has(from) && to > 0 && to !== from && to < links.length && reached.add(to).has(to);
  const roles = links.map(({ role }) => role);
  const end = chain.reduce((link, joint) => (joints[joint]?.links[0] === link ? joints[joint].links[1] : -1), 0);
  const promises = {
    joints: joints.every(
      (joint) =>
        joint.factor.length === width && connects(joint) && geometry.axisOf(joint.factor).every(Number.isFinite),
    ),
    links: reached.size === links.length && roles.lastIndexOf('ground') === 0,
    chain: end > 0 && roles.indexOf('output') === end && roles.lastIndexOf('output') === end,
    cells: cells.flat().every((joint) => joint < joints.length),
    home: home.length === width && geometry.norm(home) !== 0,
    tracers: tracers.every(
      (point) => point.length === 3 && geometry.movePoint(geometry.identity, point).every(Number.isFinite),
    ),
    driver: driver < joints.length,
    substitution: Object.values(stored.substitution ?? {}).every((p) => p.length <= 3 && p.some(Boolean)),
  };
  return Object.entries(promises).find(([, kept]) => !kept)?.[0];
}
