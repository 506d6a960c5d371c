import { subtract } from '../../../numbers/vector.ts';
import { angleText, millimetres } from '../../../parts/findings.ts';
import { coursesOf, isRing, itemsOn } from '../../../parts/kit/order.ts';
import { tenths } from '../../../parts/kit/parts-list.ts';
import type { MachinePin, Part } from '../../../parts/machine/machine.ts';
import { listedInFull } from '../../../wording.ts';
import { meshPicture, stepPicture, topPicture } from './plans.ts';
import { elevation } from './sections.ts';
import { counted, courseLines, type Line, ofKind } from './sentences.ts';
import type { View } from './view.ts';

export interface Step {
  title: string;
  picture: string;
  /** The picture takes the page's whole width. */
  isWide?: boolean;
  lines: readonly Line[];
  closeUps?: readonly { picture: string; caption: string }[];
}

const withRole = ({ machine }: View, role: MachinePin['role']): MachinePin[] =>
  machine.pins.filter((pin) => pin.role === role);
const named = (parts: readonly Part[]): string => listedInFull(parts.map(({ name }) => name));
const length = (value: number): string => millimetres(tenths(value));

function layerSteps(view: View): Step[] {
  const { machine } = view;
  const courses = coursesOf(machine);
  const meshes = machine.meshes.map((mesh) => mesh.map((gear) => machine.parts[gear]));
  return courses.map((course, n) => {
    const { parts, threadings } = course;
    const meshing = meshes.filter(([gear]) => parts.includes(gear));
    // The arm that holds two gears in mesh comes in the layer after them.
    const held = meshes.filter(([gear]) => courses[n - 1]?.parts.includes(gear));
    const timing = meshing.map((gears) => `Mesh ${named(gears)}, with the marked tooth in the marked gap.`);
    const check = held.map(
      (gears) => `Check that the marks of ${named(gears)} still meet, and that those of all earlier gears do.`,
    );
    const lines = courseLines(machine, course);
    const laid = courses.slice(0, n).flatMap((earlier) => earlier.parts);
    return {
      title: named(parts),
      picture: stepPicture(view, laid, parts, [...new Set(threadings.map(({ pin }) => pin))]),
      lines: [...lines, ...[...timing, ...check].map((text) => ({ text }))],
      closeUps: meshing.map((gears) => ({ picture: meshPicture(view, gears), caption: named(gears) })),
    };
  });
}

function penStep(view: View, pen: MachinePin): Step {
  const { parts, paper, pitch, settings } = view.machine;
  const own = pen.parts.map((part) => parts[part]);
  const [plates, rings] = [own.filter((part) => !isRing(part)), ofKind(own, 'holder')];
  const last = plates[plates.length - 1];
  const tip = length(paper.depth - last.layer * pitch - settings.thickness);
  const lines = [
    plates.length === 1 &&
      `Push ${counted(pen.hardware)} into ${last.name}, tip up, until its other end is flush with the plain side. Other parts pass that end, so it must not stand out.`,
    `The tip must stand ${tip} above ${last.name}. If the pen is loose, wrap it in tape.`,
    rings.length > 0 &&
      `Slide ${counted(rings)} down the pen. Glue them to ${last.name} and to each other, but not to the pen, and keep it upright while the glue sets.`,
  ];
  const laid = parts.filter((part) => !isRing(part) && part !== last);
  return {
    title: 'The pen',
    picture: stepPicture(view, laid, [last], [pen]),
    lines: lines.filter((text) => text !== false).map((text) => ({ text })),
  };
}

function legSteps(view: View, legs: readonly MachinePin[]): Step[] {
  const { machine } = view;
  const items = itemsOn(machine, legs[0]);
  const base = machine.parts[legs[0].parts[0]];
  const at = items.indexOf(base);
  const inner = items
    .slice(at + 1)
    .filter(({ kind }) => kind !== 'bolt')
    .reverse();
  const coupled = machine.pins.some(({ hardware }) => ofKind(hardware, 'coupler').length);
  const fitting = [
    `For each of the ${legs.length} legs, take ${counted(ofKind(items, 'bolt'))}, and run on ${counted(inner)}.`,
    `Push it down through ${base.name} from the engraved side, so that its head is its foot. The foot must stand ${length(machine.paper.depth - machine.settings.thickness)} above that side.`,
    `From underneath, close it with ${counted(items.slice(0, at).reverse())}, finger-tight.`,
  ];
  const standing = [
    'Turn the machine over, and stand it on a flat table. The engraved sides now face down.',
    `Set each leg’s nuts so that the top of the base is ${length(machine.paper.depth)} above the table. Lower all legs alike until the pen just marks a sheet, and tighten the nuts.`,
    ...(coupled
      ? ['Turn the links by hand through their whole motion. If nothing catches, tighten the coupler on the shaft.']
      : []),
  ];
  const laid = machine.parts.filter((part) => !isRing(part));
  return [
    { title: 'The legs', picture: stepPicture(view, laid, [], legs), lines: fitting.map((text) => ({ text })) },
    { title: 'Stand it up', picture: elevation(view), isWide: true, lines: standing.map((text) => ({ text })) },
  ];
}

function drivingText({ linkage, machine, angle }: View): string {
  const { stroke, free, settings } = machine;
  if (linkage.mobility > 1)
    return `This linkage needs ${linkage.mobility} motors, and was checked only for the motion that it was designed for.`;
  const { name } = linkage.joints[linkage.driver];
  const hasMotor = machine.pins.some(({ hardware }) => ofKind(hardware, 'motor').length);
  const how = hasMotor ? 'Run the motor' : settings.platesOnly ? `Turn the pin ${name}` : 'Turn the crank';
  if (!stroke) return 'It cannot move: in every position something touches.';
  if (free && !linkage.stroke)
    return `${how} slowly, a turn in ten seconds or so. Keep to one direction, which keeps the play on one side.`;
  return `${how} slowly, and only to and fro. The driver may go from ${angleText(stroke[0], linkage)} to ${angleText(stroke[1], linkage)}, and the pictures show it at ${angleText(angle, linkage)}.`;
}

function paperStep(view: View, pen: MachinePin): Step {
  const { min, max } = view.machine.paper;
  const [width, height] = subtract(max, min).map(Math.ceil);
  const marks = [...withRole(view, 'leg'), pen].map(({ name, link, centre }) => ({
    text: name,
    at: view.place(link, centre),
    isPin: true,
  }));
  const places = marks.map(({ text, at }): Line => {
    const [x, y] = subtract(at, min).map(Math.round);
    return {
      pin: text,
      text: `${Math.abs(x)} mm ${x < 0 ? 'left' : 'right'}, ${Math.abs(y)} mm ${y < 0 ? 'down' : 'up'}.`,
    };
  });
  return {
    title: 'The paper',
    picture: topPicture(view, 'plan', [...marks, { text: 'corner', at: min, isPin: true }]),
    lines: [
      {
        text: `Tape down a sheet of at least ${width} × ${height} mm. This picture is from above the standing machine. From the sheet’s lower left corner, these stand:`,
      },
      ...places,
      { text: `Tape the feet down too. ${drivingText(view)}` },
    ],
  };
}

/** All steps, in the order in which they are done. */
export function stepsOf(view: View): Step[] {
  const [pens, legs] = [withRole(view, 'pen'), withRole(view, 'leg')];
  return [
    ...layerSteps(view),
    ...pens.map((pen) => penStep(view, pen)),
    ...(legs.length ? legSteps(view, legs) : []),
    ...pens.slice(0, 1).map((pen) => paperStep(view, pen)),
  ];
}
