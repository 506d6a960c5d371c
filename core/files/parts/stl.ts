import { cross, normalize, subtract } from '../../numbers/vector.ts';
import type { Triangle } from '../../parts/cutting/mesh.ts';

const HEADER = 80;
const FACET = 50;

/** Binary STL. The format has no units, so the header names them. */
export function writeStl(triangles: readonly Triangle[]): Uint8Array {
  const bytes = new Uint8Array(HEADER + 4 + FACET * triangles.length);
  const view = new DataView(bytes.buffer);
  bytes.set([...'Linkwright parts, in millimetres'.padEnd(HEADER)].map((letter) => letter.charCodeAt(0)));
  view.setUint32(HEADER, triangles.length, true);
  for (const [n, [a, b, c]] of triangles.entries()) {
    let offset = HEADER + 4 + FACET * n;
    for (const vector of [normalize(cross(subtract(b, a), subtract(c, a))), a, b, c]) {
      for (const value of vector) {
        view.setFloat32(offset, value, true);
        offset += 4;
      }
    }
  }
  return bytes;
}
