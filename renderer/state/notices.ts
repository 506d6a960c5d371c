import { signal } from '@preact/signals';
import { reportOf } from '../worker/failures.ts';
import { worded } from './wording.ts';

const SHOWN_MS = 5000;
/** A notice with a button needs the time to be read and acted on. */
const OFFERED_MS = 15_000;

export interface NoticeAction {
  label: string;
  run(): void;
}

export interface Notice {
  text: string;
  tone?: 'plain' | 'problem';
  action?: NoticeAction;
}

/** The passing message over the stage. A problem stays until it is dismissed. */
export const notice = signal<Notice | undefined>(undefined);
let timer: ReturnType<typeof setTimeout> | undefined;

export function notify(next: Notice | undefined): void {
  clearTimeout(timer);
  notice.value = next;
  if (next && next.tone !== 'problem') timer = setTimeout(notify, next.action ? OFFERED_MS : SHOWN_MS, undefined);
}

export function notifyError(error: unknown): void {
  const { reason, remedy, culprit: { file, line, column } = {} } = reportOf(error);
  const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  notify({ tone: 'problem', text: `${place && `${place}: `}${worded(`${reason} ${remedy}`)}` });
}
