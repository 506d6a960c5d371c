import { Failure, placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { printable } from '../strokes/outlines.ts';
import { type DxfDocument, type Entity, type Insert, ONLY_THE_OUTLINE } from './document.ts';

export const cellsOf = ({ rowCount = 1, columnCount = 1 }: Insert): number[] =>
  [rowCount, columnCount].map((count) => Math.max(1, Math.floor(count)));
export const nameOf = ({ block = '' }: Insert): string => block.toUpperCase();

/** Counts what the inserts would make without making it, so that too much is refused at little cost. */
export function checkExpansion({ blocks }: DxfDocument, shown: readonly Entity[]): void {
  const sizes = new Map<string, { count: number; depth: number } | 'open'>();
  function sizeOfBlock(name: string, level: number) {
    const known = sizes.get(name);
    if (known === 'open')
      throw new Failure('input', `The block “${printable(name)}” contains itself.`, 'Remove that insert.');
    checkLimit('dxfDepth', level + (known?.depth ?? 0), 'Explode the blocks.');
    if (known) return known;
    sizes.set(name, 'open');
    const size = sizeOf(blocks.get(name)?.entities ?? [], level);
    sizes.set(name, size);
    return size;
  }
  function sizeOf(entities: readonly Entity[], level: number): { count: number; depth: number } {
    let [count, depth] = [entities.length, 0];
    for (const { insert, line } of entities) {
      if (!insert) continue;
      const inner = placed({ line }, () => sizeOfBlock(nameOf(insert), level + 1));
      const [rows, columns] = cellsOf(insert);
      count += inner.count && rows * columns * inner.count;
      depth = Math.max(depth, inner.depth + 1);
      checkLimit('dxfEntities', count, ONLY_THE_OUTLINE, { line });
    }
    return { count, depth };
  }
  sizeOf(shown, 0);
}
