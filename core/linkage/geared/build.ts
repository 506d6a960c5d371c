import type { Element } from '../../algebra/ring.ts';
import type { Timing } from '../../draft/motion.ts';
import type { HomeChain, HomeJoint } from '../../draft/trace/search/moves.ts';
import { planar } from '../../geometry/planar.ts';
import { add, type Complex, complex, multiply } from '../../numbers/complex.ts';
import type { Fittings } from '../factors/finish.ts';
import { type GearedJoint, type GearedLinkage, type Mesh, namedLinks } from '../linkage.ts';
import { armsOf, factorOf, inMiddleAngle, jointTurning, middlePole } from './chain.ts';
import { type TrainGear, type TrainRule, trainsOf } from './train.ts';

/** A gear's pole on the line of `s`, where `middle` is the centre of the disc. */
function poleOf({ x0, x1, x2 }: TrainGear, middle: Complex): Complex {
  const rate = middle.im / (x0 - x1);
  return complex(middle.re - rate * x2, rate);
}

/**
 * The chain with a train of gears on each arm; not verified yet. Links and joints are numbered along the chain, and
 * the idlers follow. `home` is the output link's pose, with its origin at the chain's tracer.
 */
export function gearedLinkage(
  chain: HomeChain,
  rule: TrainRule,
  { home, substitution, stroke, targets }: Timing & { home: Element },
  { tracers, driver = 0 }: Fittings = {},
): GearedLinkage {
  const joints: GearedJoint[] = [];
  const addJoint = (joint: HomeJoint, carrier: number): number => {
    const [name, links] = [`J${joints.length + 1}`, [carrier, joints.length + 1] as const];
    return joints.push({ name, type: 'revolute', links, factor: factorOf(joint), multiple: joint.multiple ?? 1 }) - 1;
  };
  const alongChain = chain.joints.map(addJoint);
  const [arms, middle] = [armsOf(chain), middlePole(chain)];
  const meshes: Mesh[] = [];
  for (const [n, { gears, idlers, eccentricity }] of trainsOf(inMiddleAngle(chain), rule).entries()) {
    const { centre, pole } = chain.joints[n];
    const between = gears.slice(1, idlers + 1).map((gear) => {
      const axle = add(centre, multiply(arms[n], complex(gear.along, gear.across)));
      return addJoint(jointTurning(axle, eccentricity === 0 ? pole : poleOf(gear, middle), gear.multiple), n + 1);
    });
    const row = [n, ...between, n + 1];
    for (let at = 0; at <= idlers; at++) meshes.push({ name: `G${meshes.length + 1}`, joints: [row[at], row[at + 1]] });
  }
  return {
    geometry: 'planar',
    kind: 'geared',
    links: namedLinks(joints.length + 1, alongChain.length),
    joints,
    chain: alongChain,
    cells: [],
    meshes,
    home,
    tracers: (tracers?.length ? tracers : [[0, 0]]).map((point) => planar.movePoint(home, planar.pointFrom(point))),
    // A driver chosen on another linkage may not exist on this one.
    driver: driver < joints.length ? driver : 0,
    mobility: 0,
    ...(substitution && { substitution }),
    ...(stroke && { stroke }),
    ...(targets && { targets }),
  };
}
