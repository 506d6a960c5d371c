/** How gears are cut. Lengths are millimetres. */
export interface GearSettings {
  /** The size of the teeth. Absent: `USUAL_MODULE`, or as much less as the smallest gear of a train needs. */
  module?: number;
  /** In degrees. */
  pressureAngle: number;
  /** How much wider a gap is than the tooth in it, along the pitch curve. */
  backlash: number;
}

export const USUAL_MODULE = 2;
/** Teeth are made smaller than this only on request. */
export const LEAST_USUAL_MODULE = 1;
export const DEFAULT_GEARS: GearSettings = { pressureAngle: 25, backlash: 0.2 };

/** What each setting is called, and the values that it may take. */
export const GEAR_RANGES: Record<keyof GearSettings, { label: string; least: number; most: number; unit: string }> = {
  module: { label: 'Tooth module', least: 0.3, most: 50, unit: 'mm' },
  pressureAngle: { label: 'Pressure angle', least: 14.5, most: 30, unit: 'degrees' },
  backlash: { label: 'Backlash', least: 0, most: 5, unit: 'mm' },
};

export const withGearDefaults = <S extends Partial<GearSettings>>(settings: S): S & GearSettings => ({
  ...settings,
  pressureAngle: settings.pressureAngle ?? DEFAULT_GEARS.pressureAngle,
  backlash: settings.backlash ?? DEFAULT_GEARS.backlash,
});
