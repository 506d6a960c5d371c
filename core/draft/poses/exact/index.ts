import { embeddingOf } from '../embedding.ts';
import { changeMotions, placeBack, type Setting, settingOf } from '../setting.ts';
import type { Found } from './family.ts';
import { familiesInPlane } from './in-plane.ts';
import { familiesInSpace } from './in-space.ts';
import { detourPenalty } from './penalties.ts';
import { TURN_WEIGHT } from './route.ts';

/** Lets `find` work in the plane or on the sphere where poses in space turn out to belong there. */
export function inOwnGeometry<T extends Found>(setting: Setting, find: (setting: Setting) => T): T {
  const embedding = setting.geometry.isSurface ? undefined : embeddingOf(setting);
  if (!embedding) return find(setting);
  const inner = settingOf(embedding.geometry, embedding.poses);
  const found = find(inner);
  return {
    ...found,
    families: found.families.map((family) =>
      changeMotions(family, (motion) => embedding.toSpace(placeBack(inner, motion))),
    ),
    notes: [embedding.note, ...found.notes],
  };
}

/** The motions that meet each of a setting's poses exactly, low degrees first. */
export function exactFamilies(setting: Setting, keepOrder: boolean, quick?: boolean): Found {
  const search = { setting, detourOf: detourPenalty(setting, TURN_WEIGHT, true), quick };
  return setting.geometry.isSurface ? familiesInPlane(search) : familiesInSpace(search, keepOrder);
}
