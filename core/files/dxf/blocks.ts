import { placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { scale, toRadians, type Vector } from '../../numbers/vector.ts';
import { printable, Tally } from '../strokes/outlines.ts';
import { mapped, type Source, type Stroke } from '../strokes/stroke.ts';
import { type DxfDocument, type Entity, type Insert, ONLY_THE_OUTLINE } from './document.ts';
import { cellsOf, checkExpansion, nameOf } from './expansion.ts';
import { type Frame, nested, WORLD, within } from './frames.ts';

/** The customary names of layers and line types that hold no part's edge. */
const AID_LAYERS =
  /(^|[^a-z])(border|title(block)?|sheets|dim(ension)?s?|cent(er|re)(line|mark)?s?|construction|defpoints|axis|axes|guides?)($|[^a-z])/i;
const AID_LINE_TYPES = /^(cent(er|re)|dashdot|phantom|hidden)/i;
const WORDS = new Map([
  ['MTEXT', 'text'],
  ['IMAGE', 'picture'],
  ['3DSOLID', 'solid body'],
  ['XLINE', 'endless line'],
  ['RAY', 'endless line'],
]);

/** Takes a block's coordinates to those round it, for one cell of the insert's array. */
function placementOf(insert: Insert, base: Vector, column: number, row: number): Frame {
  const { x = 0, y = 0, z = 0, scaleX = 1, scaleY = 1, scaleZ = 1, rotation = 0 } = insert;
  const [cos, sin] = [Math.cos(toRadians(rotation)), Math.sin(toRadians(rotation))];
  const turned = { axes: [[cos, sin, 0], [-sin, cos, 0], WORLD.axes[2]], origin: [x, y, z] };
  // The array's spacing turns with the block, but is not scaled.
  const scaled = {
    axes: [scaleX, scaleY, scaleZ].map((factor, n) => scale(WORLD.axes[n], factor)),
    origin: [column * (insert.columnSpacing ?? 0), row * (insert.rowSpacing ?? 0), 0],
  };
  return [insert.frame, turned, scaled, { ...WORLD, origin: scale(base, -1) }].reduce(nested);
}

/** The curves that these entities show, in space, with every block expanded; and what was left out. */
export function expand(document: DxfDocument, shown: readonly Entity[]): { strokes: Stroke[]; skipped: Tally } {
  checkExpansion(document, shown);
  const { layers, blocks } = document;
  const strokes: Stroke[] = [];
  const skipped = new Tally();
  const sources = new Map<string, Source>();
  let points = 0;

  function sourceOf(name: string, ownLineType: string): Source {
    const key = `${name}\n${ownLineType}`;
    let source = sources.get(key);
    if (!source) {
      const layer = layers.get(name.toUpperCase());
      const lineType = /^(bylayer)?$/i.test(ownLineType) ? (layer?.lineType ?? '') : ownLineType;
      const isAid = layer?.printed === false || AID_LAYERS.test(name) || AID_LINE_TYPES.test(lineType);
      source = { label: `layer ${name}`, isAid };
      sources.set(key, source);
    }
    return source;
  }

  function visit(entity: Entity, frame: Frame, outerLayer: string): void {
    const { type, curve, insert } = entity;
    // Within a block, layer 0 stands for the layer of the insert.
    const name = entity.layer === '0' ? outerLayer : entity.layer;
    const layer = layers.get(name.toUpperCase());
    if (entity.invisible) skipped.add('invisible entity');
    // An insert on a layer that is merely off still shows what lies on other layers.
    else if (layer?.frozen || (layer?.off && !insert))
      skipped.add(`${layer.frozen ? 'frozen' : 'switched-off'} layer ${printable(name)}`);
    else if (insert) insertBlock(insert, frame, name);
    else if (!curve) skipped.add(WORDS.get(type) ?? printable(type.toLowerCase()));
    else if (curve.pieces.length > 0) {
      for (const piece of curve.pieces) points += piece.length;
      checkLimit('points', points, ONLY_THE_OUTLINE);
      const source = sourceOf(name, entity.lineType);
      const { start, pieces, closed } = curve;
      strokes.push(
        frame === WORLD ? { start, pieces, closed, source } : mapped(curve, (point) => within(frame, point), source),
      );
    }
  }

  function visitAll(entities: readonly Entity[], frame: Frame, layer: string): void {
    for (const entity of entities) placed({ line: entity.line }, () => visit(entity, frame, layer));
  }

  function insertBlock(insert: Insert, frame: Frame, layer: string): void {
    const block = blocks.get(nameOf(insert));
    if (!block?.entities.length) return void skipped.add('empty or external block');
    const [rows, columns] = cellsOf(insert);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        visitAll(block.entities, nested(frame, placementOf(insert, block.base, column, row)), layer);
    }
  }

  visitAll(shown, WORLD, '0');
  return { strokes, skipped };
}
