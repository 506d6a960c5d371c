import { jointsByLink, type Linkage } from '../../linkage/linkage.ts';
import { buildSteps } from '../steps.ts';

export type Presence = 'full' | 'dim' | 'absent';

/** A joint, link, cell or mesh of the linkage, or one of the draft's poses, points or joints. */
export interface Part {
  kind: 'joint' | 'link' | 'cell' | 'mesh' | 'item';
  index: number;
}

/** What is picked out. A step of `buildSteps` outranks a focus. */
export interface Attention {
  /** The main chain, or a cell by its index. */
  focus?: 'chain' | number;
  step?: number;
  hover?: Part;
}

export interface Emphasis {
  links: readonly Presence[];
  joints: readonly Presence[];
  meshes: readonly Presence[];
  /** What glows. */
  litMeshes: readonly number[];
  litLinks: readonly number[];
  litJoints: readonly number[];
}

export function emphasisOf(linkage: Linkage, { focus, step, hover }: Attention): Emphasis {
  const all = linkage.joints.map((_, joint) => joint);
  const built = step === undefined ? undefined : buildSteps(linkage)[step];
  const focused = focus === 'chain' ? linkage.chain : focus === undefined ? undefined : linkage.cells[focus];
  const isLast = built?.joints.length === all.length && (built.meshes?.length ?? 0) === (linkage.meshes?.length ?? 0);
  const [present, picked] = [built?.joints ?? all, isLast ? all : (built?.fresh ?? focused ?? all)];
  const presence = (joints: readonly number[]): Presence =>
    joints.some((joint) => picked.includes(joint))
      ? 'full'
      : joints.some((joint) => present.includes(joint))
        ? 'dim'
        : 'absent';

  const carried = jointsByLink(linkage);
  const cell = hover?.kind === 'cell' ? (linkage.cells[hover.index] ?? []) : [];
  const inCell = cell.flatMap((joint) => linkage.joints[joint].links);
  const meshes = (linkage.meshes ?? []).map(({ joints }, mesh): Presence => {
    if (built && !built.meshes?.includes(mesh)) return 'absent';
    return focus !== 'chain' && joints.every((joint) => picked.includes(joint)) ? 'full' : 'dim';
  });
  return {
    meshes,
    litMeshes: hover?.kind === 'mesh' ? [hover.index] : [],
    links: carried.map(presence),
    joints: all.map((joint) => presence([joint])),
    litLinks: hover?.kind === 'link' ? [hover.index] : [...new Set(inCell)],
    litJoints:
      hover?.kind === 'joint'
        ? [hover.index]
        : (hover?.kind === 'mesh' && linkage.meshes?.[hover.index]?.joints) || cell,
  };
}
