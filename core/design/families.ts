import { GEOMETRIES } from '../geometry/index.ts';
import type { Request } from './design.ts';

type Family = 'auto' | 'geared' | 'dyads';

/** What `all` stands for, the quickest search first. */
export function familiesFor({ geometry, draft }: Pick<Request, 'geometry' | 'draft'>): Family[] {
  const { hasParallelAxes, isSurface } = GEOMETRIES[geometry];
  const suits = { auto: true, geared: hasParallelAxes, dyads: isSurface && ('points' in draft || 'poses' in draft) };
  return (Object.keys(suits) as Family[]).filter((family) => suits[family]);
}
