import { Failure } from '../../failure.ts';
import { dot, type Vector } from '../../numbers/vector.ts';
import { type Drawing, type DrawingOptions, outlinesOf, type Tally, threeDigits } from '../strokes/outlines.ts';
import { diagonalOf, mapped } from '../strokes/stroke.ts';
import { expand } from './blocks.ts';
import { parseDxf } from './document.ts';
import { viewOf } from './frames.ts';
import { statedUnit, type Unit, unitNamed } from './units.ts';

/** In mm. A larger drawing was most likely made in millimetres by a program that names metres by default, as ezdxf does. */
const LARGEST_LIKELY = 5000;

const REMEDIES: readonly [skipped: RegExp, remedy: string][] = [
  [/layer /, 'Thaw its layer, or switch that on.'],
  [/^hatch/, 'Recreate the boundary of the hatch in your CAD program.'],
  [/^text/, 'Explode its text into curves in your CAD program.'],
  [/^(solid body|region|mesh|3dface)/, 'Export a sketch or a flat face, not the body.'],
  [/external/, 'Bind its external references, which are never loaded.'],
];

function nothingDrawn(skipped: Tally): Failure {
  const [, remedy] = REMEDIES.find(([kind]) => [...skipped.keys()].some((key) => kind.test(key))) ?? [];
  const reason = ['The DXF shows no outline.', ...skipped.remarks('Skipped')].join(' ');
  return new Failure('input', reason, remedy ?? 'Draw it with lines, arcs, polylines or splines.');
}

function scaleOf(stated: Unit | undefined, asked: string | undefined, size: number, isImperial: boolean) {
  if (asked) return { unit: unitNamed(asked), remark: `Read as DXF in ${asked}, as asked.` };
  if (!stated) {
    const remark = `Read as DXF in mm, since it names no unit${isImperial ? '; its settings suggest inches' : ''}.`;
    return { unit: unitNamed('mm'), remark, likely: isImperial ? { lengthUnit: 'in' } : undefined };
  }
  const remark = `Read as DXF in ${stated.name === 'in' ? 'inches' : stated.name}, as it states`;
  const across = size * stated.millimetres;
  if (stated.millimetres === 1 || across <= LARGEST_LIKELY) return { unit: stated, remark: `${remark}.` };
  return {
    unit: stated,
    remark: `${remark}, which makes it ${threeDigits(across / 1000)} m across.`,
    likely: { lengthUnit: 'mm' },
  };
}

/** The curves of the model, or those of the paper where the model has none. */
function shownIn(text: string) {
  const document = parseDxf(text);
  const [unit, isImperial] = [statedUnit(document), document.header.get('$MEASUREMENT') === 0];
  const model = expand(document, document.model);
  const paper = model.strokes.length === 0 ? expand(document, document.paper) : undefined;
  if (paper?.strokes.length)
    return { ...paper, unit, isImperial, remarks: ['The model is empty, so paper space was read.'] };
  if (document.paper.length > 0) model.skipped.set('paper space', document.paper.length);
  return { ...model, unit, isImperial, remarks: [] };
}

/** An ASCII DXF file's outlines in millimetres. */
export function readDxf(text: string, { dpi, lengthUnit }: DrawingOptions): Drawing {
  const { strokes, skipped, unit: stated, isImperial, remarks } = shownIn(text);
  if (strokes.length === 0) throw nothingDrawn(skipped);
  const { unit, remark, likely } = scaleOf(stated, lengthUnit, diagonalOf(strokes), isImperial);
  const view = viewOf(strokes);
  const [across, up] = view.frame.axes;
  const inPlane = (point: Vector): Vector => [unit.millimetres * dot(point, across), unit.millimetres * dot(point, up)];
  // In place, so that a large drawing is not held twice.
  for (const [n, stroke] of strokes.entries()) strokes[n] = mapped(stroke, inPlane, stroke.source);
  const joined = outlinesOf(strokes);
  if (joined.outlines.length === 0) throw nothingDrawn(skipped);
  return {
    outlines: joined.outlines,
    remarks: [
      remark,
      ...(dpi ? [`A DXF has no pixels, so ${dpi} dpi has no effect.`] : []),
      ...remarks,
      ...(view.remark ? [view.remark] : []),
      ...joined.remarks,
      ...skipped.remarks('Skipped'),
    ],
    inDoubt: Boolean(likely || view.remark || !(stated || lengthUnit)),
    used: { lengthUnit: unit.name },
    likely,
  };
}
