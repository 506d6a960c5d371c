import { Failure, type Fix } from '../../failure.ts';
import { toDegrees } from '../../numbers/vector.ts';
import { millimetres } from '../findings.ts';
import { shaftThread } from '../machine/hardware.ts';
import { DEFAULT_PARTS, PART_RANGES, type PartSettings } from '../settings.ts';
import { eccentricityOf } from './pitch-curve.ts';
import { DEDENDUM } from './rack.ts';
import { misfitOf, type Rolling } from './rolling.ts';
import {
  cuttable,
  type GearedSettings,
  hubRadius,
  LEAST_BEND,
  largestModule,
  MODULES_PER_KERF,
  MOST_BACKLASH,
  MOST_LEAN,
  moduleRange,
  postReach,
  smallestModule,
} from './rule.ts';
import { GEAR_RANGES } from './settings.ts';

/** A pitch curve that strays less than this share of its mesh's span from the point of contact is the right one. */
const ROLLS_TRUE = 1e-4;
/** Cutting and checking more teeth than this on one gear would take too long. */
export const MOST_TEETH = 1500;
/** A size that is offered has this much to spare, so that whole numbers of teeth fit. */
const SPARE = 1.02;

/** The gears at the size at which they are to be built. `size` is the longest span. */
export interface Sized {
  rolling: Rolling;
  settings: GearedSettings;
  size: number;
}

export const changed = (label: string, { settings }: Sized, change: Partial<PartSettings>): Fix => ({
  label,
  choices: { parts: { ...settings, ...change } },
});

const tenthsUp = (value: number): number => Math.ceil(10 * value - 1e-9) / 10;
const tenthsDown = (value: number): number => Math.floor(10 * value + 1e-9) / 10;
const withModule = (sized: Sized, module: number): Fix => changed(`Use module ${module} mm`, sized, { module });

export function gearFailure({ seats }: Rolling, gear: number, reason: string, remedy: string, fix?: Fix): Failure {
  return new Failure('input', `Gear ${seats[gear].name} ${reason}`, remedy, undefined, fix);
}

/** Whether closed gears with teeth on the outside can turn as the joints do. */
export function rollingFault(rolling: Rolling): Failure | undefined {
  const remedy = 'Choose another linkage.';
  for (const pair of rolling.pairs) {
    const [first, second] = pair.gears.map((gear) => rolling.seats[gear]);
    if (!(pair.distance > 0))
      return gearFailure(rolling, pair.gears[0], `shares its axle with ${second.name}.`, remedy);
    if (!(first.turns * second.turns < 0)) {
      return gearFailure(rolling, pair.gears[0], `turns the same way as ${second.name}, with no idler.`, remedy);
    }
  }
}

function closureFault({ rolling }: Sized): Failure | undefined {
  for (const pair of rolling.pairs) {
    const gear = pair.gears.find((one) => !(misfitOf(rolling, pair, one) < ROLLS_TRUE));
    if (gear === undefined) continue;
    const reason = `cannot be cut: no closed curve rolls as the mesh ${pair.name} asks.`;
    return gearFailure(rolling, gear, reason, 'Choose another linkage.');
  }
}

function leanFault(sized: Sized): Failure | undefined {
  const { rolling, settings } = sized;
  const { mostObliquity, mostEccentricity } = cuttable(settings);
  const obliquities = rolling.curves.map(({ obliquity }) => obliquity);
  const gear = obliquities.indexOf(Math.max(...obliquities));
  if (obliquities[gear] <= mostObliquity) return undefined;
  const eccentricity = eccentricityOf(rolling.curves[gear]).toFixed(2);
  const reason = `is too eccentric, at ${eccentricity}: its teeth would wedge. With a pressure angle of ${settings.pressureAngle}° an ellipse may have ${mostEccentricity.toFixed(2)}.`;
  const pressureAngle = Math.floor(MOST_LEAN - toDegrees(obliquities[gear]));
  if (pressureAngle < GEAR_RANGES.pressureAngle.least) {
    return gearFailure(rolling, gear, reason, 'No size cures that. Choose another linkage, or allow more arms.');
  }
  const fix = changed(`Use a pressure angle of ${pressureAngle}°`, sized, { pressureAngle });
  return gearFailure(rolling, gear, reason, `A pressure angle of ${pressureAngle}° would do.`, fix);
}

function smallToothFault(sized: Sized): Failure | undefined {
  const { module, kerf, backlash } = sized.settings;
  if (module === undefined || module >= smallestModule(sized.settings)) return undefined;
  const needed = tenthsUp(smallestModule(sized.settings));
  const [cause, cure] =
    MODULES_PER_KERF * kerf > module
      ? [`a kerf of ${kerf} mm, which cannot cut their gaps`, `a kerf of ${millimetres(module / MODULES_PER_KERF)}`]
      : [
          `a backlash of ${backlash} mm, which leaves them pointed`,
          `a backlash of ${millimetres(MOST_BACKLASH * module)}`,
        ];
  const reason = `and the others have teeth of module ${module} mm: too small for ${cause}.`;
  return gearFailure(sized.rolling, 0, reason, `Module ${needed} mm would do, or ${cure}.`, withModule(sized, needed));
}

function smallGearFault(sized: Sized): Failure | undefined {
  const { rolling, settings, size } = sized;
  const { least: module } = moduleRange(settings);
  const hub = hubRadius(settings) + DEDENDUM * module;
  const bolt = postReach(settings) + DEDENDUM * module;
  const growths = rolling.curves.map((curve, n) =>
    Math.max(
      (LEAST_BEND * module) / curve.leastBend,
      hub / curve.leastRadius,
      rolling.seats[n].bolted ? bolt / curve.greatestRadius : 0,
    ),
  );
  const growth = Math.max(...growths);
  if (growth <= 1) return undefined;
  const gear = growths.indexOf(growth);
  const { leastRadius, greatestRadius, leastBend } = rolling.curves[gear];
  const reason =
    growth === hub / leastRadius
      ? `is too small for its shaft: its pitch curve comes within ${millimetres(leastRadius)} of the axle, and with teeth of module ${module} mm it needs ${millimetres(hub)}.`
      : growth === bolt / greatestRadius
        ? `is too small for the bolt that holds it: its pitch curve reaches ${millimetres(greatestRadius)} from the axle, and with teeth of module ${module} mm it needs ${millimetres(bolt)}.`
        : `is too small for its teeth: its pitch curve bends with a radius of ${millimetres(leastBend)}, and module ${module} mm needs ${millimetres(LEAST_BEND * module)}.`;
  const larger = Math.ceil(SPARE * growth * size);
  const scaling = `a scale of ${Math.ceil((100 * larger) / size) / 100}: a longest span of ${larger} mm`;
  const finer = tenthsDown(Math.min(...rolling.curves.map((_, n) => largestModule(rolling, n, settings))));
  if (finer >= Math.max(smallestModule(settings), GEAR_RANGES.module.least)) {
    return gearFailure(rolling, gear, reason, `Module ${finer} mm would do, or ${scaling}.`, withModule(sized, finer));
  }
  if (larger > PART_RANGES.size.most) return gearFailure(rolling, gear, reason, 'Choose another linkage.');
  const fix = changed(`Scale to ${larger} mm`, sized, { size: larger });
  return gearFailure(rolling, gear, reason, `It needs ${scaling}.`, fix);
}

function manyTeethFault(sized: Sized): Failure | undefined {
  const lengths = sized.rolling.curves.map(({ length }) => length);
  const diameter = Math.max(...lengths) / Math.PI;
  const teeth = Math.round(diameter / moduleRange(sized.settings).most);
  if (teeth <= MOST_TEETH) return undefined;
  const needed = Math.ceil(diameter / MOST_TEETH);
  const reason = `would have ${teeth} teeth, and at most ${MOST_TEETH} are cut.`;
  const gear = lengths.indexOf(Math.max(...lengths));
  return gearFailure(sized.rolling, gear, reason, `Module ${needed} mm would do.`, withModule(sized, needed));
}

/** What the quick rule has against these gears: first what no size would cure. */
export const ruleFault = (sized: Sized): Failure | undefined =>
  rollingFault(sized.rolling) ??
  leanFault(sized) ??
  closureFault(sized) ??
  smallToothFault(sized) ??
  smallGearFault(sized) ??
  manyTeethFault(sized);

/** The shafts of geared arms carry torque, and so have to be hexagons. */
export function keyFault(sized: Sized): Failure | undefined {
  const { platesOnly, pin, width } = sized.settings;
  if (sized.rolling.seats.length === 0 || shaftThread(sized.settings)) return undefined;
  const reason = 'Geared arms are keyed to hexagonal shafts';
  if (platesOnly) {
    const fix = changed('Make the whole machine', sized, { platesOnly: false });
    return new Failure(
      'input',
      `${reason}, so they cannot be built of plates on plain rods.`,
      'Make the whole machine.',
      undefined,
      fix,
    );
  }
  const usual = { pin: DEFAULT_PARTS.pin, width: Math.max(width, DEFAULT_PARTS.width) };
  const remedy = `Pins of ${usual.pin} mm in plates ${usual.width} mm wide would do.`;
  const fix = changed('Use those sizes', sized, usual);
  return new Failure(
    'input',
    `${reason}, and none is sold for pins of ${pin} mm in plates ${width} mm wide.`,
    remedy,
    undefined,
    fix,
  );
}
