import { draftMotions } from '../draft/index.ts';
import type { DraftContext, Drafted } from '../draft/motion.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Request } from './design.ts';

let lastDrafted: { key: string; drafted: Drafted } | undefined;

/** A change of choices alone must not repeat a fit that took seconds. */
export function draftedFor({ geometry, draft }: Request, context: Omit<DraftContext, 'geometry'>): Drafted {
  const key = JSON.stringify([geometry, draft]);
  if (lastDrafted?.key === key) return lastDrafted.drafted;
  const drafted = draftMotions(draft, { ...context, geometry: GEOMETRIES[geometry] });
  if (!context.quick) lastDrafted = { key, drafted };
  return drafted;
}
