import type { FinishedDesign } from '../design/design.ts';
import type { GeometryName } from '../geometry/geometry.ts';
import type { Loading } from '../parts/loading.ts';

/** Each format reads the options that it names. Settings for parts come from the design's choices. */
export interface ExportOptions extends Loading {
  /** Equal steps of the driving joint over the cycle or stroke. */
  frames?: number;
  /** Values of the draft's own parameter. */
  at?: readonly number[];
  /** Parts in their places at home, not laid out apart. */
  assembled?: boolean;
  /** Of a picture, in pixels. */
  width?: number;
  height?: number;
  /** Seconds for one cycle or move. */
  duration?: number;
  theme?: 'light' | 'dark';
  /** The driving angle of a still picture, in degrees. */
  angle?: number;
  law?: 'constant-motor' | 'constant-tracer' | 'rest-to-rest';
  /** The driving angles between which a rest-to-rest move runs, in degrees. */
  between?: readonly [number, number];
}

export interface Exported {
  data: string | Uint8Array;
  /** What the user should know before relying on the file. */
  notes?: readonly string[];
}

export interface Exporter {
  /** As given to `--format`. */
  name: string;
  title: string;
  /** One sentence: what it holds and what opens it. */
  description: string;
  group: 'Tables' | 'Parts' | 'Programs' | 'Pictures';
  extension: string;
  mediaType: string;
  /** Absent: all four. */
  geometries?: readonly GeometryName[];
  options: readonly (keyof ExportOptions)[];
  write(design: FinishedDesign, options: ExportOptions): Exported;
}
