import type { JSX } from 'preact';
import { importFile } from '../../files/imports.ts';
import { selection } from '../../tools/index.ts';
import { Button } from '../../ui/controls.tsx';

interface Props<Item> {
  thing: string;
  items: readonly Item[];
  onChange(items: readonly Item[]): void;
  spare(index: number): Item;
  file?: 'poses' | 'points';
}

export function withoutItem<Item>(items: readonly Item[], index: number): Item[] {
  selection.value = [];
  return items.toSpliced(index, 1);
}

/** Adds to a draft's list, fills it from a file, and changes its order. */
export function ItemButtons<Item>({ thing, items, onChange, spare, file }: Props<Item>): JSX.Element {
  const [index] = selection.value;
  function move(to: number): void {
    onChange(items.with(index, items[to]).with(to, items[index]));
    selection.value = [to];
  }
  return (
    <>
      <div class="row even">
        <Button icon="plus" onClick={() => onChange([...items, spare(items.length)])}>
          Add a {thing}
        </Button>
        {file && (
          <Button icon="file" onClick={() => importFile(file)}>
            CSV…
          </Button>
        )}
      </div>
      {selection.value.length === 1 && items.length > 1 && (
        <div class="row even">
          <Button disabled={index === 0} onClick={() => move(index - 1)}>
            Move earlier
          </Button>
          <Button disabled={index >= items.length - 1} onClick={() => move(index + 1)}>
            Move later
          </Button>
        </div>
      )}
    </>
  );
}
