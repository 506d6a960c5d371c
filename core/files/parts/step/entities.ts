import type { Vector } from '../../../numbers/vector.ts';

/** The data section of an ISO 10303-21 file. `add` returns the reference to an entity, and writes equal ones once. */
export class Entities {
  private readonly references = new Map<string, string>();
  readonly lines: string[] = [];

  /** For topology, in which two entities that read alike are still two. */
  addNew(entity: string): string {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${entity};`);
    return reference;
  }

  add(entity: string): string {
    const reference = this.references.get(entity) ?? this.addNew(entity);
    this.references.set(entity, reference);
    return reference;
  }

  point(at: Vector): string {
    return this.add(`CARTESIAN_POINT('',(${at.map(real)}))`);
  }

  direction(way: Vector): string {
    return this.add(`DIRECTION('',(${way.map(real)}))`);
  }

  placement(origin: Vector, z: Vector = [0, 0, 1], x: Vector = [1, 0, 0]): string {
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(z)},${this.direction(x)})`);
  }
}

/** A real always has its point. */
export const real = (value: number): string =>
  value
    .toFixed(9)
    .replace(/0+$/, '')
    .replace(/^-0\.$/, '0.');

/** Quotes and backslashes are doubled, and all else beyond plain ASCII is written by its UTF-16 code. */
export function quoted(text: string): string {
  const code = (letter: string): string =>
    `\\X2\\${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}\\X0\\`;
  return `'${text.replace(/['\\]/g, '$&$&').replace(/[^ -~]/g, code)}'`;
}
