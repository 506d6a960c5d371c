import { Failure } from '../failure.ts';
import { GEAR_RANGES, type GearSettings } from './gears/settings.ts';

/** How a linkage is built. Lengths are millimetres. */
export interface PartSettings extends Partial<GearSettings> {
  /** The longest span on any link. Absent: the design's own units are millimetres. */
  size?: number;
  width: number;
  thickness: number;
  pin: number;
  /** Added to the diameter of a hole in which a pin turns. */
  clearance: number;
  /** The width of the cut. */
  kerf: number;
  /** The thickness of the washers that keep neighbouring layers apart. */
  washer: number;
  sheetWidth: number;
  sheetHeight: number;
  /** Every link is one plate, even where links of two would move further. */
  singlePlates?: boolean;
  /** The pen stands out to the front, and a plate that passes over it collides. It is on unless it is `false`. */
  clearPen?: boolean;
  /** Only the plates and their spacers, on plain rods: no base, drive, bolts or pen holder. */
  platesOnly?: boolean;
  /** What turns the motor's shaft. Absent: a hand crank. */
  drive?: Drive;
  /** The pen's diameter. Absent: a refill as thick as the pins. */
  pen?: number;
  /** Absent: as short as the machine allows. */
  penLength?: number;
  /** The most that the pen may stray in a machine that passes. Absent: a share of the drawing's size. */
  play?: number;
}

export const DRIVES = { hand: 'Hand crank', nema17: 'NEMA 17 motor', '28byj48': '28BYJ-48 motor' } as const;
export type Drive = keyof typeof DRIVES;

/** The settings that are on or off, and what they are called. */
export const PART_SWITCHES = {
  singlePlates: 'One plate for each link',
  clearPen: 'Keep the pen uncovered',
  platesOnly: 'Plates only, with no base or drive',
} as const;
export type PartSwitch = keyof typeof PART_SWITCHES;
export type PartLength = Exclude<keyof PartSettings, keyof GearSettings | PartSwitch | 'drive'>;

export const DEFAULT_PARTS: PartSettings = {
  width: 10,
  thickness: 3,
  pin: 3,
  clearance: 0.2,
  kerf: 0.15,
  washer: 0.5,
  sheetWidth: 600,
  sheetHeight: 400,
  clearPen: true,
};

/** What each length is called, and the values that it may take. */
export const PART_RANGES: Record<PartLength, { label: string; least: number; most: number }> = {
  size: { label: 'Longest span', least: 1, most: 20_000 },
  width: { label: 'Plate width', least: 2, most: 500 },
  thickness: { label: 'Plate thickness', least: 0.1, most: 100 },
  pin: { label: 'Pin diameter', least: 0.5, most: 200 },
  clearance: { label: 'Clearance', least: 0, most: 5 },
  kerf: { label: 'Kerf', least: 0, most: 5 },
  washer: { label: 'Washer thickness', least: 0, most: 20 },
  sheetWidth: { label: 'Sheet width', least: 20, most: 20_000 },
  sheetHeight: { label: 'Sheet height', least: 20, most: 20_000 },
  pen: { label: 'Pen diameter', least: 0.5, most: 200 },
  penLength: { label: 'Pen length', least: 10, most: 1000 },
  play: { label: 'Allowed play', least: 0.01, most: 1000 },
};

/** The least material beside a hole, against the pin's diameter. */
const LEAST_WALL = 1 / 6;
/** The least material beside a keyed hole or the pen, in millimetres. */
export const WALL = 1.5;

export const boreOf = ({ pin, clearance }: PartSettings): number => pin + clearance;

/** The outer diameter of a spacer, and the least distance between two holes. */
export const spacerDiameter = (settings: PartSettings): number =>
  Math.min(settings.width, boreOf(settings) + settings.pin);

/** The defaults with the user's choices over them. Throws if nothing could be made with these values. */
export function partSettings(chosen: Partial<PartSettings> = {}): PartSettings {
  const settings = { ...DEFAULT_PARTS };
  for (const key of Object.keys(PART_SWITCHES) as PartSwitch[])
    if (chosen[key] !== undefined) settings[key] = Boolean(chosen[key]);
  if (chosen.drive !== undefined) {
    if (!Object.hasOwn(DRIVES, chosen.drive)) {
      throw new Failure(
        'input',
        `There is no drive “${chosen.drive}”.`,
        `Choose one of ${Object.keys(DRIVES).join(', ')}.`,
      );
    }
    settings.drive = chosen.drive;
  }
  const ranges = { ...PART_RANGES, ...GEAR_RANGES };
  for (const key of Object.keys(ranges) as (keyof typeof ranges)[]) {
    const [value, { label, least, most, unit }] = [chosen[key], { unit: 'mm', ...ranges[key] }];
    if (value === undefined) continue;
    if (!(value >= least && value <= most)) {
      throw new Failure('input', `${label} is ${value} ${unit}.`, `Give a value from ${least} to ${most} ${unit}.`);
    }
    settings[key] = value;
  }
  const fix = (label: string, change: Partial<PartSettings>) => ({
    label,
    choices: { parts: { ...chosen, ...change } },
  });
  if (settings.width < boreOf(settings) + 2 * LEAST_WALL * settings.pin) {
    const width = Math.ceil(boreOf(settings) + 1.25 * settings.pin);
    throw new Failure(
      'input',
      `A plate ${settings.width} mm wide leaves too little around a pin of ${settings.pin} mm.`,
      `Make the plates ${width} mm wide, or take a thinner pin.`,
      undefined,
      fix(`Make plates ${width} mm wide`, { width }),
    );
  }
  if (settings.pen !== undefined && settings.pen + 2 * WALL > settings.width) {
    const width = Math.ceil(settings.pen + 2 * WALL);
    throw new Failure(
      'input',
      `A pen of ${settings.pen} mm is too wide for an arm of ${settings.width} mm, which needs ${WALL} mm on each side of it.`,
      `Make the plates ${width} mm wide, or take a thinner pen or a refill.`,
      undefined,
      fix(`Make plates ${width} mm wide`, { width }),
    );
  }
  if (settings.kerf > settings.pin / 2) {
    throw new Failure(
      'input',
      `A cut ${settings.kerf} mm wide cannot make a hole for a pin of ${settings.pin} mm.`,
      'Keep the kerf under half the pin’s diameter.',
      undefined,
      fix('Use the usual kerf', { kerf: DEFAULT_PARTS.kerf }),
    );
  }
  return settings;
}
