/** Moves the focus among the elements that match `items` within the event's holder, by two arrow keys, Home and End. */
export function rove(event: KeyboardEvent, items: string, back: string, forward: string): HTMLElement | undefined {
  const all = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(items)];
  const at = all.indexOf(document.activeElement as HTMLElement);
  const index = { [back]: Math.max(at, 0) - 1, [forward]: (at + 1) % all.length, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  all.at(index)?.focus();
  return all.at(index);
}
