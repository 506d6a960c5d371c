/** One entry of the registry that feeds the menus, the keys, the palette and the sheet of keys. */
export interface Command {
  id: string;
  title: string;
  /** The menu that lists it. Commands of one `group` stand together, between separators. */
  menu: 'File' | 'Edit' | 'Draft' | 'View' | 'Motion' | 'Help';
  group?: string;
  /** As in `Mod+Shift+S`, `F`, `+`, `Delete`, `ArrowLeft`. The first is the one shown. */
  keys?: readonly string[];
  /** These two may read signals. */
  enabled?(): boolean;
  checked?(): boolean;
  run(): void;
}
