import { process as parseInsert } from 'dxf/lib/handlers/entity/insert.js';
import { placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { Subpath } from '../strokes/stroke.ts';
import { CURVES, isMesh, polylineOf, type Vertex, vertexOf } from './curves.ts';
import { type Frame, frameOf, pointIn } from './frames.ts';
import { type DxfRecord, numberIn, recordsOf, textIn } from './records.ts';

export const ONLY_THE_OUTLINE = 'Save only the outline that you need.';
/** Records that are parts of others, or windows, and so are not missed. */
const NO_ENTITIES = new Set(['SEQEND', 'VERTEX', 'ATTRIB', 'ATTDEF', 'VIEWPORT']);
const PLACING = new Set(['POLYLINE', 'VERTEX', 'INSERT', 'BLOCK']);

type Placing = 'x' | 'y' | 'z' | 'scaleX' | 'scaleY' | 'scaleZ' | 'rotation';
type Repeating = 'columnCount' | 'rowCount' | 'columnSpacing' | 'rowSpacing';
export type Insert = Partial<Record<Placing | Repeating, number>> & { block?: string; frame: Frame };

export interface Entity {
  type: string;
  line: number;
  layer: string;
  lineType: string;
  invisible: boolean;
  curve?: Subpath;
  insert?: Insert;
}

export interface Layer {
  frozen: boolean;
  off: boolean;
  printed: boolean;
  lineType: string;
}

/** Names are in capitals, since DXF ignores their case. */
export interface DxfDocument {
  header: Map<string, number | string>;
  layers: Map<string, Layer>;
  blocks: Map<string, { base: Vector; entities: Entity[] }>;
  model: Entity[];
  paper: Entity[];
}

const layerOf = (record: DxfRecord): Layer => ({
  frozen: (numberIn(record, 70) & 1) !== 0,
  off: numberIn(record, 62) < 0,
  printed: numberIn(record, 290, 1) !== 0,
  lineType: textIn(record, 6),
});

const entityOf = (record: DxfRecord): Entity => ({
  type: isMesh(record) ? 'MESH' : record.type,
  line: record.line,
  layer: textIn(record, 8) || '0',
  lineType: textIn(record, 6),
  invisible: numberIn(record, 60) === 1,
  curve: CURVES.get(record.type)?.(record),
  insert: record.type === 'INSERT' ? { ...parseInsert<object>(record.groups), frame: frameOf(record) } : undefined,
});

/** Reads what bears on outlines. Blocks are not yet expanded, and no other file is opened. */
export function parseDxf(text: string): DxfDocument {
  const document: DxfDocument = { header: new Map(), layers: new Map(), blocks: new Map(), model: [], paper: [] };
  let [section, entities, points] = ['', 0, 0];
  let block: Entity[] | undefined;
  let polyline: { record: DxfRecord; entity: Entity; vertices: Vertex[] } | undefined;
  const count = ({ curve }: Entity): void => {
    for (const piece of curve?.pieces ?? []) points += piece.length;
    checkLimit('points', points, ONLY_THE_OUTLINE);
  };

  function take(record: DxfRecord): void {
    const { type, groups, fault } = record;
    if (fault && (CURVES.has(type) || PLACING.has(type))) throw fault;
    if (polyline && type === 'VERTEX') {
      const vertex = vertexOf(record);
      if (vertex) checkLimit('points', polyline.vertices.push(vertex), ONLY_THE_OUTLINE);
      return;
    }
    if (polyline) {
      polyline.entity.curve = polylineOf(polyline.record, polyline.vertices);
      count(polyline.entity);
      polyline = undefined;
    }
    const name = (): string => textIn(record, 2).toUpperCase();
    if (type === 'SECTION') {
      [section, block] = [name(), undefined];
      for (const [n, [code, variable]] of groups.entries())
        if (code === 9 && groups[n + 1]) document.header.set(variable as string, groups[n + 1][1]);
    } else if (type === 'ENDSEC') section = '';
    else if (section === 'TABLES' && type === 'LAYER') document.layers.set(name(), layerOf(record));
    else if (section === 'BLOCKS' && type === 'BLOCK') {
      block = [];
      document.blocks.set(name(), { base: pointIn(record, 10), entities: block });
    } else if (type === 'ENDBLK') block = undefined;
    else if ((section === 'ENTITIES' || block) && !NO_ENTITIES.has(type)) {
      checkLimit('dxfEntities', ++entities, ONLY_THE_OUTLINE);
      const entity = entityOf(record);
      count(entity);
      (block ?? (numberIn(record, 67) === 1 ? document.paper : document.model)).push(entity);
      if (entity.type === 'POLYLINE') polyline = { record, entity, vertices: [] };
    }
  }

  for (const record of recordsOf(text)) placed({ line: record.line }, () => take(record));
  take({ type: 'ENDSEC', groups: [], line: 0 });
  return document;
}
