import './dialogs.css';
import type { ComponentType, JSX } from 'preact';
import { previewed } from '../files/table-preview.ts';
import { dialog, question } from '../state/layout.ts';
import { Button } from '../ui/controls.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { DrawingDialog } from './drawing.tsx';
import { Gallery } from './gallery.tsx';
import { KeySheet } from './key-sheet.tsx';
import { Palette } from './palette.tsx';
import { Readings } from './readings.tsx';

const DIALOGS: Record<NonNullable<typeof dialog.value>, ComponentType> = {
  gallery: Gallery,
  export: deferred(async () => (await import('./export/index.tsx')).ExportDialog),
  palette: Palette,
  keys: KeySheet,
  manual: deferred(async () => (await import('./manual/index.tsx')).Manual),
  about: deferred(async () => (await import('./about.tsx')).About),
};

const TableDialog = deferred(async () => (await import('./table/index.tsx')).TableDialog);

function Question(): JSX.Element | null {
  if (!question.value) return null;
  const { name, answer } = question.value;
  return (
    <Dialog class="question" title="Save your changes?" onClose={() => answer('cancel')}>
      <p class="dialog-body">“{name}” has changes that are in no file yet.</p>
      <div class="dialog-foot">
        <Button onClick={() => answer('discard')}>Discard</Button>
        <span class="spacer" />
        <Button onClick={() => answer('cancel')}>Cancel</Button>
        <Button variant="primary" first onClick={() => answer('save')}>
          Save
        </Button>
      </div>
    </Dialog>
  );
}

export function Dialogs(): JSX.Element {
  const Open = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      {Open && <Open />}
      <Readings />
      {previewed.value && <TableDialog />}
      <DrawingDialog />
      <Question />
    </>
  );
}
