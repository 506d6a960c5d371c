import { ipcMain } from 'electron';
import { z } from 'zod';
import { Failure } from '../../core/failure.ts';
import type { Answer, Menu, OpenedFile, Requests } from './bridge.ts';
import { isFromApp } from './security.ts';

/** `dropped` comes from the preload script, with a path that the page cannot make up. */
type Messages = Requests & { dropped(path: string): OpenedFile | undefined };

export type Handlers = {
  [K in keyof Messages]: (
    ...args: Parameters<Messages[K]>
  ) => ReturnType<Messages[K]> | Promise<ReturnType<Messages[K]>>;
};

const text = z.string();
const file = z.object({ id: text, name: text });
const item = z.object({
  id: text,
  label: text,
  keys: text.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});
const menu: z.ZodType<Menu> = z.object({
  label: text,
  items: z.array(z.union([z.literal('separator'), z.lazy(() => menu), item])),
});

const ARGUMENTS: { [K in keyof Messages]: z.ZodType<Parameters<Messages[K]>> } = {
  open: z.tuple([z.object({ title: text, extensions: z.array(text.regex(/^\w+$/)) })]),
  dropped: z.tuple([text]),
  read: z.tuple([file]),
  save: z.tuple([file, text]),
  saveAs: z.tuple([text, text]),
  exportFile: z.tuple([text, z.union([text, z.instanceof(Uint8Array)])]),
  recentFiles: z.tuple([]),
  addRecent: z.tuple([text]),
  showDocument: z.tuple([text, z.boolean(), z.union([text, z.undefined()])]),
  setMenu: z.tuple([z.array(menu)]),
  editText: z.tuple([z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'])]),
  ready: z.tuple([]),
  close: z.tuple([z.boolean()]),
};

/** Answers the app's own page alone, and only messages of the stated shapes. */
export function answerMessages(handlers: () => Handlers | undefined): void {
  for (const name of Object.keys(ARGUMENTS) as (keyof Messages)[]) {
    ipcMain.handle(name, async (event, ...args): Promise<Answer<unknown>> => {
      const handler = handlers()?.[name] as ((...args: unknown[]) => unknown) | undefined;
      if (!handler || !isFromApp(event)) throw new Error(`"${name}" did not come from the app's window.`);
      try {
        return { value: await handler(...ARGUMENTS[name].parse(args)) };
      } catch (error) {
        if (error instanceof Failure) return { failure: error.report() };
        throw error;
      }
    });
  }
}
