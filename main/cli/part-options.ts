import { type Command, Option } from 'commander';
import { GEAR_RANGES } from '../../core/parts/gears/settings.ts';
import type { PartSettings } from '../../core/parts/settings.ts';
import { DRIVES, PART_RANGES, PART_SWITCHES } from '../../core/parts/settings.ts';
import { flagOf, number } from './values.ts';

/** Each setting for parts has its flag. `--width` is a picture's, so a plate's has a longer name. */
const PART_OPTIONS = [
  ...Object.entries(PART_RANGES).map(([key, { label }]) => ({
    key,
    option: new Option(`${flagOf(key === 'width' ? 'plateWidth' : key)} <mm>`, label.toLowerCase()).argParser(number),
  })),
  ...Object.entries(GEAR_RANGES).map(([key, { label, unit }]) => ({
    key,
    option: new Option(`${flagOf(key)} <${unit}>`, `${label.toLowerCase()}, for gears`).argParser(number),
  })),
  ...Object.entries(PART_SWITCHES).map(([key, label]) => ({
    key,
    option: new Option(flagOf(key), label.toLowerCase()),
  })),
  { key: 'clearPen', option: new Option('--no-clear-pen', 'let plates pass in front of the pen') },
  { key: 'drive', option: new Option('--drive <kind>', 'what turns the motor’s shaft').choices(Object.keys(DRIVES)) },
];

/** A command may leave out the settings whose flags mean something else to it. */
export function addPartOptions(command: Command, without: readonly string[] = []): void {
  command.optionsGroup('Parts:');
  for (const { key, option } of PART_OPTIONS) if (!without.includes(key)) command.addOption(option);
}

/** The settings that the flags name, over those that a design has. Undefined if there are none. */
export function partsFrom(flags: object, saved?: Partial<PartSettings>): Partial<PartSettings> | undefined {
  const given = PART_OPTIONS.map(({ key, option }) => [
    key,
    (flags as Record<string, unknown>)[option.attributeName()],
  ]);
  const parts = { ...saved, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
  return Object.keys(parts).length ? parts : undefined;
}
