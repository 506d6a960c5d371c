import { type Linkage, outputLink } from '../linkage/linkage.ts';
import { gearTrains } from '../parts/gears/trains.ts';

/** One stage in the making of a linkage. */
export interface BuildStep {
  title: string;
  text: string;
  /** All the joints that are there by now, and those that this step is about. */
  joints: readonly number[];
  fresh: readonly number[];
  /** The meshes that are there by now. */
  meshes?: readonly number[];
}

/** The curve, the open chain that draws it, and then each cell or train of gears that ties two joints of the chain together. */
export function buildSteps(linkage: Linkage): BuildStep[] {
  const { chain, cells } = linkage;
  const names = (joints: readonly number[]): string => joints.map((joint) => linkage.joints[joint].name).join(', ');
  const chainText =
    chain.length === 1
      ? `The joint ${names(chain)} makes this motion by itself.`
      : `Each of the ${chain.length} factors is a joint: ${names(chain)}. ` +
        `They carry ${linkage.links[outputLink(linkage)].name} along the curve, but each needs a motor of its own.`;
  const steps: BuildStep[] = [
    { title: 'The curve', text: 'This is the path that the tracer has to follow.', joints: [], fresh: [] },
    { title: 'The chain', text: chainText, joints: chain, fresh: chain },
  ];
  for (const [n, cell] of cells.entries()) {
    const before = steps[steps.length - 1].joints;
    const added = cell.filter((joint) => !before.includes(joint));
    const linksAt = (joints: readonly number[]): number[] => joints.flatMap((joint) => linkage.joints[joint].links);
    const fresh = [...new Set(linksAt(cell))].filter((link) => !linksAt(before).includes(link));
    const closers = fresh.map((link) => linkage.links[link].name).join(' and ');
    const subject = fresh.length > 1 ? `${closers} close` : `${closers || 'One more joint'} closes`;
    const done = n === cells.length - 1 && linkage.mobility === 1 ? ' Now one motor drives it all.' : '';
    steps.push({
      title: `Cell ${n + 1} of ${cells.length}`,
      text: `${subject} the loop through ${names(cell)}.${done}`,
      joints: [...before, ...added],
      fresh: cell,
    });
  }
  const { seats, pairs, trains } = gearTrains(linkage);
  for (const [n, train] of trains.entries()) {
    const { joints: before, meshes = [] } = steps[steps.length - 1];
    const fresh = train.map((gear) => seats[gear].joint);
    const [first, second] = fresh.filter((joint) => chain.includes(joint)).map((joint) => names([joint]));
    const gears = train.some((gear) => seats[gear].idler) ? 'Two gears and an idler' : 'Two gears';
    const done = n === trains.length - 1 && linkage.mobility === 1 ? ' Now one motor drives it all.' : '';
    steps.push({
      title: `Gears ${n + 1} of ${trains.length}`,
      text: `${gears} on ${linkage.links[seats[train[0]].carrier].name} tie ${second} to ${first}.${done}`,
      joints: [...new Set([...before, ...fresh])],
      fresh,
      meshes: [...meshes, ...[...pairs.keys()].filter((mesh) => train.includes(pairs[mesh].gears[0]))],
    });
  }
  return steps;
}
