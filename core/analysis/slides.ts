import { homeCentres } from '../linkage/frames.ts';
import { jointMotion } from '../linkage/kinematics.ts';
import { jointsByLink, type Linkage } from '../linkage/linkage.ts';
import { distance, scale, type Vector } from '../numbers/vector.ts';

/** A prismatic joint as it is built: a slider whose two pins run in a slot of the guide. */
export interface Slide {
  guide: number;
  slider: number;
  /** The unit vector along which the joint's second link moves as its position grows, at home. */
  direction: Vector;
}

/** The guide is the ground, or else the link whose other joints lie further from this one. */
export function slideOf(linkage: Linkage, joint: number): Slide {
  const { links } = linkage.joints[joint];
  const [centres, carried] = [homeCentres(linkage), jointsByLink(linkage)];
  const reach = (link: number): number =>
    link ? Math.max(...carried[link].map((other) => distance(centres[other], centres[joint]))) : Infinity;
  const [guide, slider] = reach(links[0]) >= reach(links[1]) ? links : links.toReversed();
  // The displacement 1 + εb shifts by −2b.
  return { guide, slider, direction: scale(jointMotion(linkage, joint).twist.slice(5), -2) };
}
