import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import { toDegrees, type Vector } from '../../numbers/vector.ts';
import { labelsOf } from '../../parts/cutting/labels.ts';
import type { Cutting } from '../../parts/cutting/pieces.ts';
import type { Contour } from '../../parts/shapes/outline.ts';
import { rounded } from './markup.ts';

const [CUT, ENGRAVE, SHEETS] = ['CUT', 'ENGRAVE', 'SHEETS'];

/** A value is one line, in which a caret, a backslash and two percent signs would start codes. */
const plainText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replaceAll('^', '^ ')
    .replaceAll('\\', '\\U+005C')
    .replace(/%(?=%)|(?<=%)%/g, '%%%');

/** In millimetres, with what is cut, what is engraved and the sheets' frames on layers of their own. */
export function writeDxf({ pieces, sheets }: Cutting): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.addLayer(CUT, Colors.Red);
  dxf.addLayer(ENGRAVE, Colors.Blue);
  const point = ([x, y]: Vector) => point3d(rounded(x), rounded(y), 0);
  const addContour = (contour: Contour, layerName: string): void => {
    const vertices = contour.map(({ at, arc }) => ({
      point: point2d(rounded(at[0]), rounded(at[1])),
      bulge: Number(Math.tan(arc / 4).toFixed(10)),
    }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName });
  };
  if (sheets.length > 1) {
    dxf.addLayer(SHEETS, 8);
    for (const { x, y, width, height } of sheets)
      dxf.addRectangle(point2d(x, y + height), point2d(x + width, y), { layerName: SHEETS });
  }
  for (const { text, centre, angle, height } of pieces.flatMap(({ plate }) => labelsOf(plate))) {
    dxf.addText(point(centre), rounded(height), plainText(text), {
      layerName: ENGRAVE,
      rotation: rounded(toDegrees(angle)),
      horizontalAlignment: TextHorizontalAlignment.Center,
      verticalAlignment: TextVerticalAlignment.Middle,
      secondAlignmentPoint: point(centre),
    });
  }
  for (const { outline, window, holes } of pieces) {
    for (const { centre, diameter } of holes)
      dxf.addCircle(point(centre), Number((diameter / 2).toPrecision(6)), { layerName: CUT });
    if (window) addContour(window, CUT);
    addContour(outline, CUT);
  }
  return `${dxf.stringify()}\n`;
}
