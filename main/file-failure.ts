import { Failure } from '../core/failure.ts';

const FORBIDDEN = ['permission is denied', 'Change its permissions, or choose another place.'] as const;
const FULL = ['the disk is full', 'Free some space, or choose another disk.'] as const;
const CAUSES: Record<string, readonly [cause: string, remedy: string]> = {
  ENOENT: ['it or its folder does not exist', 'Check the path.'],
  ENOTDIR: ['a part of its path is not a folder', 'Check the path.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  ENAMETOOLONG: ['its name is too long', 'Choose a shorter name.'],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: ['the disk is read-only', 'Choose another disk.'],
  EBUSY: ['another program is using it', 'Close it there and try again.'],
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: ['it is larger than the system allows', 'Choose another disk.'],
};

/** The system's refusal in a user's words. Any other error comes back as it is. */
export function fileFailure(error: unknown, action: 'read' | 'written', file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const [cause, remedy] = CAUSES[code] ?? [`the system reports ${code}`, 'Try again, or choose another place.'];
  return new Failure('input', `The file cannot be ${action}: ${cause}.`, remedy, { file });
}
