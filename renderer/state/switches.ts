import { BENNETT_LOOP, SAMPLES, TWO_FACTORS } from '../../assets/examples/samples.ts';
import type { Design } from '../../core/design/design.ts';
import { carryDraft } from '../../core/design/transfer.ts';
import type { Draft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { tracerPath } from '../../core/linkage/frames.ts';
import { design, opened } from './design.ts';
import { blankDraft, DEFAULT_TOLERANCE } from './drafts.ts';
import { edit } from './edit.ts';
import { notify } from './notices.ts';

const CURVE_SAMPLES = 240;

/** For a draft that was carried over and not touched since, the design that it came from. */
const origins = new WeakMap<Draft, Design>();
/** The drafts that the user left for another kind, by geometry and kind. */
const setAside = new Map<string, Design>();
opened.subscribe(() => setAside.clear());

/** A formula or a loop in space starts as a sample, so that there is something to see and to type over. */
function firstDraft(kind: Draft['kind'], name: GeometryName): Draft {
  if (kind === 'mechanism' && !GEOMETRIES[name].isSurface) return BENNETT_LOOP;
  return kind === 'motion' || kind === 'curve'
    ? { kind, formula: SAMPLES[kind][name][0].formula }
    : blankDraft(kind, name);
}

const isSampleMotion = (draft: Draft, name: GeometryName): boolean =>
  draft.kind === 'motion' &&
  draft.formula !== TWO_FACTORS &&
  SAMPLES.motion[name].some(({ formula }) => formula === draft.formula);

function carried({ draft, geometry, chosen }: Design, name: GeometryName): Draft {
  const [from, to] = [GEOMETRIES[geometry], GEOMETRIES[name]];
  if (isSampleMotion(draft, geometry)) return firstDraft('motion', name);
  // A formula that has no linkage yet was perhaps meant for the new geometry.
  if (draft.kind !== 'curve' || !chosen) return carryDraft(draft, from, to);
  if (!to.isSurface) return { ...draft, formula: draft.formula + ', 0'.repeat(3 - from.pointColumns.length) };
  const points = tracerPath(chosen.linkage, CURVE_SAMPLES, 0).map((point) => from.coordinatesOf(point));
  return carryDraft({ kind: 'trace', points, closed: !draft.range, tolerance: DEFAULT_TOLERANCE }, from, to);
}

/** Carries the draft over. Going on to a third geometry, or back, starts again from the original. */
export function switchGeometry(name: GeometryName): void {
  if (name === design.value.geometry) return;
  const origin = origins.get(design.value.draft) ?? design.value;
  if (origin.geometry === name) {
    edit({ geometry: name, draft: origin.draft, choices: origin.choices });
    notify(undefined);
    return;
  }
  const draft = carried(origin, name);
  origins.set(draft, origin);
  edit({ geometry: name, draft });
  if (draft.kind === origin.draft.kind) return;
  const form = draft.kind === 'points' ? 'a few of its points' : 'a sketch';
  notify({ text: `Carried over as ${form}. Switch back for the original.` });
}

/** Another kind of draft: the one left there earlier, or a first one. */
export function switchKind(kind: Draft['kind']): void {
  const present = design.value;
  if (kind === present.draft.kind) return;
  setAside.set(`${present.geometry} ${present.draft.kind}`, present);
  const earlier = setAside.get(`${present.geometry} ${kind}`);
  edit({ draft: earlier?.draft ?? firstDraft(kind, present.geometry), choices: earlier?.choices });
}

export const draftSetAside = (kind: Draft['kind']): Draft | undefined =>
  setAside.get(`${design.value.geometry} ${kind}`)?.draft;
