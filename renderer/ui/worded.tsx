import { type ComponentChildren, cloneElement, isValidElement, type JSX } from 'preact';
import { worded } from '../state/wording.ts';

function reworded(node: ComponentChildren): ComponentChildren {
  if (typeof node === 'string') return worded(node);
  if (Array.isArray(node)) return node.map(reworded);
  if (!isValidElement(node) || node.props.children === undefined) return node;
  return cloneElement(node, { children: reworded(node.props.children) });
}

/** All the text within it takes the controls' words and the user's unit. */
export const Worded = ({ children }: { children: ComponentChildren }): JSX.Element => <>{reworded(children)}</>;
