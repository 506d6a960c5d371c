import * as z from 'zod/mini';
import { PICTURE_DATA } from '../design/picture.ts';
import { geometryName, index, requestFields, vector } from '../design/request.ts';
import type { Axis } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { LIMITS } from '../limits.ts';
import { cellsOf, dyadsOf } from '../linkage/dyads/structure.ts';
import { type DyadLinkage, FACTOR_KINDS, hasFactors, type Linkage } from '../linkage/linkage.ts';
import { distance, length } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';

/** JSON has no infinity, so a file spells it `"inf"`. */
const parameter = z.pipe(
  z.union([z.number(), z.literal(['inf', Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY])]),
  z.transform((value) => (value === 'inf' ? Number.POSITIVE_INFINITY : value)),
);
const kind = z.enum(FACTOR_KINDS);
const list = <T extends z.ZodMiniType>(item: T, least: number): z.ZodMiniArray<T> =>
  z.array(item).check(z.minLength(least), z.maxLength(LIMITS.legJoints.most));

const joint = { name: z.string(), type: z.enum(['revolute', 'prismatic']), links: z.tuple([index, index]) };
const pin = { ...joint, type: z.literal('revolute') };
const mesh = z.object({ name: z.string(), joints: z.tuple([index, index]) });

const links = list(z.object({ name: z.string(), role: z.enum(['ground', 'output', 'moving']) }), 2);

// The order of the fields is that in which a design is written again.
const common = {
  chain: list(index, 1),
  cells: list(list(index, 3), 0),
  home: vector,
  tracers: list(vector, 1),
  driver: index,
  mobility: index,
  substitution: z.optional(z.object({ numerator: vector, denominator: vector })),
  stroke: z.optional(z.tuple([parameter, parameter])),
  targets: z.optional(z.array(parameter)),
};

const linkage = z.discriminatedUnion('kind', [
  z.object({
    geometry: geometryName,
    kind,
    links,
    joints: list(z.object({ ...joint, factor: vector, multiple: z.optional(z.int().check(z.positive())) }), 1),
    ...common,
  }),
  z.object({
    geometry: geometryName,
    kind: z.literal('geared'),
    links,
    joints: list(z.object({ ...pin, factor: vector, multiple: z.number().check(z.positive()) }), 1),
    meshes: list(mesh, 0),
    ...common,
  }),
  z.object({
    geometry: geometryName,
    kind: z.literal('dyads'),
    links,
    joints: list(z.object({ ...pin, axis: vector, centre: z.optional(vector) }), 1),
    ...common,
  }),
  z.object({
    geometry: geometryName,
    kind: z.literal('mechanism'),
    links,
    joints: list(z.object({ ...joint, axis: vector, centre: vector }), 1),
    turns: z.int().check(z.positive()),
    closedForm: z.optional(z.boolean()),
    ...common,
  }),
]);

const recipe = z.object({
  family: index,
  values: vector,
  kind,
  source: index,
  order: z.array(index),
  shape: vector,
  norms: z.array(vector),
});

const dyadRecipe = z.object({
  kind: z.literal('dyads'),
  values: vector,
  bases: list(z.tuple([index, index]), 0),
  output: index,
  isCycle: z.boolean(),
  x: vector,
  shares: vector,
});

const sizes = z.tuple([z.number().check(z.positive()), z.number().check(z.positive())]);
const gearedRecipes = [
  z.extend(z.omit(recipe, { shape: true }), {
    kind: z.literal('geared'),
    series: z.optional(z.object({ harmonics: list(z.int(), 1), values: vector })),
    sizes,
  }),
  z.object({
    kind: z.literal('geared'),
    values: vector,
    senses: list(z.int(), 1),
    chain: vector,
    error: z.number(),
    sizes,
  }),
];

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
    transmission: z.optional(z.number()),
    play: z.optional(z.number()),
    freeStroke: z.optional(z.number()),
  }),
  recipe: z.optional(z.union([recipe, ...gearedRecipes, dyadRecipe])),
  parameters: z.array(z.object({ name: z.string(), min: z.number(), max: z.number(), step: z.optional(z.number()) })),
  notes: z.array(z.string()),
});

export const candidateFields = candidate.shape;

const picture = z.object({
  data: z.string().check(z.regex(PICTURE_DATA)),
  centre: z.tuple([z.number(), z.number()]),
  width: z.number().check(z.positive()),
  height: z.number().check(z.positive()),
  opacity: z.number().check(z.gte(0), z.lte(1)),
});

export const designSchema = z.object({
  name: z.string(),
  ...requestFields,
  chosen: z.optional(candidate),
  picture: z.optional(picture),
});

function hasSoundAxes(stored: Linkage): boolean {
  const geometry = GEOMETRIES[stored.geometry];
  if (hasFactors(stored)) {
    return stored.joints.every(
      ({ factor }) => factor.length === geometry.identity.length && geometry.axisOf(factor).every(Number.isFinite),
    );
  }
  // A point that is not scaled as the geometry scales it would give wrong lengths.
  const isPoint = (axis: Axis): boolean =>
    axis.length === 3 &&
    distance(geometry.pointFrom(geometry.coordinatesOf(axis)), axis) <= TOLERANCES.rigidity * length(axis);
  if (!stored.joints.every(({ centre }) => !centre || isPoint(centre))) return false;
  if (stored.kind === 'dyads') return geometry.isSurface && stored.joints.every(({ axis }) => isPoint(axis));
  const isAxis = (axis: Axis): boolean => axis.length === geometry.axisColumns.length && axis.some(Boolean);
  return stored.joints.length <= LIMITS.mechanismJoints.most && stored.joints.every(({ axis }) => isAxis(axis));
}

/** Each cell of a dyad linkage must be the loop of its dyad. */
function hasItsDyads({ joints, driver, cells }: DyadLinkage): boolean {
  const dyads = dyadsOf(joints, driver);
  return dyads !== undefined && JSON.stringify(cellsOf(joints, dyads, driver)) === JSON.stringify(cells);
}

/** The first field that breaks a promise of `Linkage` which no schema can state. */
export function brokenField(stored: Linkage): string | undefined {
  const { links, joints, chain, cells, meshes = [], home, tracers, driver } = stored;
  const geometry = GEOMETRIES[stored.geometry];
  const width = geometry.identity.length;
  const reached = new Set([0]);
  const connects = ({ links: [from, to] }: Linkage['joints'][number]): boolean =>
    reached.has(from) && to > 0 && to !== from && to < links.length && reached.add(to).has(to);
  const roles = links.map(({ role }) => role);
  const end = chain.reduce((link, joint) => (joints[joint]?.links[0] === link ? joints[joint].links[1] : -1), 0);
  const promises = {
    joints: joints.every(connects) && hasSoundAxes(stored),
    links: reached.size === links.length && roles.lastIndexOf('ground') === 0,
    chain: end > 0 && roles.indexOf('output') === end && roles.lastIndexOf('output') === end,
    cells: cells.flat().every((joint) => joint < joints.length),
    meshes: meshes.every(
      ({ joints: [a, b] }) => a !== b && joints[a]?.links.some((link) => joints[b]?.links.includes(link)),
    ),
    home: home.length === width && geometry.norm(home) !== 0,
    tracers: tracers.every(
      (point) => point.length === 3 && geometry.movePoint(geometry.identity, point).every(Number.isFinite),
    ),
    driver: driver < joints.length && (stored.kind !== 'geared' || Number.isInteger(stored.joints[driver].multiple)),
    substitution: Object.values(stored.substitution ?? {}).every((p) => p.length <= 3 && p.some(Boolean)),
  };
  const broken = Object.entries(promises).find(([, kept]) => !kept)?.[0];
  return broken ?? (stored.kind === 'dyads' && !hasItsDyads(stored) ? 'cells' : undefined);
}
