import type { Signal } from '@preact/signals';
import { newDesign, recentFiles, save } from '../files/document.ts';
import { saveJointTable } from '../files/exports.ts';
import { importFile, importPicture, openFile, receive } from '../files/imports.ts';
import { changeLastTable, lastTable } from '../files/table-preview.ts';
import { platform } from '../platform/index.ts';
import { design, finished, geometry, linkage, progress } from '../state/design.ts';
import { buildStep, focus } from '../state/display.ts';
import { redo, undo } from '../state/edit.ts';
import { canRedo, canUndo } from '../state/history.ts';
import { dialog, openExport, workspace } from '../state/layout.ts';
import { goToMark, marks } from '../state/marks.ts';
import { notifyError } from '../state/notices.ts';
import { changeSpeed, playing, repeat, seek, step, stroke, togglePlay } from '../state/playback.ts';
import { appearance, unit } from '../state/preferences.ts';
import { cancelSearch } from '../state/solver.ts';
import { switchGeometry } from '../state/switches.ts';
import { canCopy, editCopy } from '../state/workbench.ts';
import { chooseKind, DRAFT_KINDS, GEOMETRY_CHOICES } from '../tools/draft-kinds.ts';
import { activeTool, selection } from '../tools/index.ts';
import type { Command } from './command.ts';

type Entry = Omit<Command, 'menu' | 'group'>;

const group = (menu: Command['menu'], name: string, entries: readonly Entry[]): Command[] =>
  entries.map((entry) => ({ ...entry, menu, group: name }));

/** One command for each value of a setting. */
function settings<T extends string>(name: string, setting: Signal<T>, titles: Record<T, string>): Entry[] {
  return (Object.keys(titles) as T[]).map((value) => ({
    id: `${name}-${value}`,
    title: titles[value],
    checked: () => setting.value === value,
    run: () => {
      setting.value = value;
    },
  }));
}

const opens = (name: typeof dialog.value) => (): void => {
  dialog.value = name;
};
const exportable = (): boolean => finished.value !== undefined;
const marked = (): boolean => marks.value.length > 0;
const moves = (): boolean => linkage.value !== undefined;

export const recentCommands = (): Command[] =>
  group(
    'File',
    'recent',
    recentFiles.value.map((file, n) => ({
      id: `recent-${n}`,
      title: file.name,
      run: () => receive(platform.openRecent(file)),
    })),
  );

export const APP_COMMANDS: readonly Command[] = [
  ...group('File', 'open', [
    // Browsers keep Mod+N for themselves.
    { id: 'new', title: 'New', keys: [platform.nativeMenu ? 'Mod+N' : 'Alt+N'], run: newDesign },
    { id: 'open', title: 'Open…', keys: ['Mod+O'], run: openFile },
    { id: 'examples', title: 'Examples…', keys: ['E'], run: opens('gallery') },
    { id: 'import', title: 'Import an outline, poses, points or a linkage…', keys: ['Mod+I'], run: () => importFile() },
    {
      id: 'picture',
      title: 'Put a picture behind the stage…',
      enabled: () => geometry.value.hasParallelAxes,
      run: importPicture,
    },
    {
      id: 'reread-table',
      title: 'Change how the last table was read…',
      enabled: () => lastTable.value !== undefined,
      run: changeLastTable,
    },
  ]),
  ...group('File', 'save', [
    { id: 'save', title: 'Save', keys: ['Mod+S'], run: () => save() },
    { id: 'save-as', title: 'Save as…', keys: ['Mod+Shift+S'], run: () => save(true) },
  ]),
  ...group('File', 'export', [
    { id: 'export', title: 'Export…', keys: ['Mod+E'], enabled: exportable, run: () => openExport() },
    {
      id: 'save-joints',
      title: 'Save the joint table',
      enabled: exportable,
      run: () => saveJointTable().catch(notifyError),
    },
  ]),
  ...group('Edit', 'history', [
    { id: 'undo', title: 'Undo', keys: ['Mod+Z'], enabled: () => canUndo.value, run: undo },
    { id: 'redo', title: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], enabled: () => canRedo.value, run: redo },
    {
      id: 'cancel-search',
      title: 'Cancel the search',
      keys: ['Escape'],
      enabled: () => progress.value !== undefined && !finished.value,
      run: cancelSearch,
    },
  ]),
  ...group(
    'Draft',
    'geometry',
    GEOMETRY_CHOICES.map(({ value, title }, n) => ({
      id: `geometry-${value}`,
      title,
      keys: [String(n + 1)],
      checked: () => design.value.geometry === value,
      run: () => switchGeometry(value),
    })),
  ),
  ...group(
    'Draft',
    'formulas',
    DRAFT_KINDS.flatMap(({ value, command }) =>
      command ? [{ id: `draft-${value}`, ...command, run: () => chooseKind(value, true) }] : [],
    ),
  ),
  ...group('Draft', 'copy', [
    {
      id: 'edit-copy',
      title: 'Edit a copy of the linkage',
      enabled: () => canCopy.value,
      run: () => editCopy().catch(notifyError),
    },
  ]),
  ...group('Motion', 'play', [
    {
      id: 'play',
      title: 'Play or pause',
      keys: ['Space'],
      enabled: moves,
      checked: () => playing.value,
      run: togglePlay,
    },
    { id: 'turn-back', title: 'Step back', keys: [','], enabled: moves, run: () => step(-1) },
    { id: 'turn-forward', title: 'Step forward', keys: ['.'], enabled: moves, run: () => step(1) },
    {
      id: 'previous-mark',
      title: 'Previous target or change point',
      keys: ['PageUp'],
      enabled: marked,
      run: () => goToMark(-1),
    },
    {
      id: 'next-mark',
      title: 'Next target or change point',
      keys: ['PageDown'],
      enabled: marked,
      run: () => goToMark(1),
    },
    { id: 'rewind', title: 'Go to the start', keys: ['Home'], enabled: moves, run: () => seek(stroke.value[0]) },
  ]),
  ...group('Motion', 'speed', [
    { id: 'slower', title: 'Slower', keys: ['<'], run: () => changeSpeed(-1) },
    { id: 'faster', title: 'Faster', keys: ['>'], run: () => changeSpeed(1) },
  ]),
  ...group('Motion', 'repeat', settings('repeat', repeat, { loop: 'Loop', swing: 'Swing to and fro' })),
  ...group('Help', 'help', [
    { id: 'manual', title: 'Manual', keys: ['F1'], run: opens('manual') },
    { id: 'palette', title: 'Find a command…', keys: ['Mod+K'], run: opens('palette') },
    { id: 'keys', title: 'Keys and gestures', keys: ['?'], run: opens('keys') },
    { id: 'about', title: 'About Linkwright', run: opens('about') },
  ]),
];

/** These come last in their menus. */
export const SETTING_COMMANDS: readonly Command[] = [
  ...group('View', 'reading', [
    {
      id: 'show-all',
      title: 'Show the whole linkage',
      keys: ['Escape'],
      enabled: () => focus.value !== undefined || buildStep.value !== undefined,
      run() {
        focus.value = buildStep.value = undefined;
      },
    },
  ]),
  ...group('Edit', 'selection', [
    {
      id: 'deselect',
      title: 'Deselect and put the tool down',
      keys: ['Escape'],
      enabled: () => selection.value.length > 0 || activeTool.value !== 'select',
      run() {
        selection.value = [];
        activeTool.value = 'select';
      },
    },
  ]),
  ...group('Edit', 'unit', settings('unit', unit, { mm: 'Lengths in millimetres', in: 'Lengths in inches' })),
  ...group('View', 'workspace', settings('workspace', workspace, { design: 'Design view', algebra: 'Algebra view' })),
  ...group(
    'Edit',
    'appearance',
    settings('appearance', appearance, { system: 'Theme of the system', light: 'Light theme', dark: 'Dark theme' }),
  ),
];
