import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../atomic-write.ts';
import type { FileRef } from './bridge.ts';

const MOST_RECENT_FILES = 10;

/** The only files that the page can read or write: those the user chose, in this run or lately. */
export interface KnownFiles {
  admit(path: string): FileRef;
  pathOf(id: string): string | undefined;
  recent(): FileRef[];
  addRecent(path: string): void;
}

function readList(listPath: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(listPath, 'utf8')));
  } catch {
    return [];
  }
}

export function knownFiles(listPath: string): KnownFiles {
  const paths = new Map<string, string>();
  let recent = readList(listPath);

  function admit(path: string): FileRef {
    // The same in every run, so that recovered work can be saved to its own file.
    const id = createHash('sha256').update(path).digest('hex');
    paths.set(id, path);
    return { id, name: basename(path) };
  }

  for (const path of recent) admit(path);
  return {
    admit,
    pathOf: (id) => paths.get(id),
    recent: () => recent.filter((path) => existsSync(path)).map(admit),
    addRecent(path) {
      recent = [path, ...recent.filter((other) => other !== path)].slice(0, MOST_RECENT_FILES);
      try {
        writeAtomically(listPath, JSON.stringify(recent));
      } catch {
        // The list is a convenience: it must not fail the save that led here.
      }
    },
  };
}
