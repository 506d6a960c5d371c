import { batch } from '@preact/signals';
import type { Draft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { opened } from '../state/design.ts';
import { edit } from '../state/edit.ts';
import { workspace } from '../state/layout.ts';
import { notify } from '../state/notices.ts';
import { worded } from '../state/wording.ts';

/** Makes what was read from a file the present design's draft, as one undoable step. */
export function takeDraft(geometry: GeometryName, draft: Draft, remark?: string): void {
  batch(() => {
    notify(remark ? { text: worded(remark) } : undefined);
    workspace.value = 'design';
    edit({ geometry, draft });
    opened.value++;
  });
}
