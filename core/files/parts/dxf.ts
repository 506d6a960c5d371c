import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import type { Vector } from '../../numbers/vector.ts';
import type { Cutting } from '../../parts/cutting/pieces.ts';
import type { Contour } from '../../parts/shapes/outline.ts';
import { rounded } from './markup.ts';

const [CUT, ENGRAVE, SHEETS] = ['CUT', 'ENGRAVE', 'SHEETS'];

/** In millimetres, with what is cut, what is engraved and the sheets' frames on layers of their own. */
export function writeDxf({ pieces, sheets }: Cutting): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.addLayer(CUT, Colors.Red);
  dxf.addLayer(ENGRAVE, Colors.Blue);
  const point = ([x, y]: Vector) => point2d(rounded(x), rounded(y));
  const addContour = (contour: Contour): void => {
    const vertices = contour.map(({ at, arc }) => ({ point: point(at), bulge: Number(Math.tan(arc / 4).toFixed(10)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName: CUT });
  };
  if (sheets.length > 1) {
    dxf.addLayer(SHEETS, 8);
    for (const { x, y, width, height } of sheets)
      dxf.addRectangle(point2d(x, y + height), point2d(x + width, y), { layerName: SHEETS });
  }
  for (const stroke of pieces.flatMap(({ engraving }) => engraving)) {
    const vertices = stroke.map((at) => ({ point: point(at) }));
    dxf.addLWPolyline(vertices, { layerName: ENGRAVE });
  }
  for (const { outline, openings, holes } of pieces) {
    for (const { centre, diameter } of holes) {
      const { x, y } = point(centre);
      dxf.addCircle(point3d(x, y, 0), Number((diameter / 2).toPrecision(6)), { layerName: CUT });
    }
    for (const contour of [...openings, outline]) addContour(contour);
  }
  return `${dxf.stringify()}\n`;
}
