import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { bounds, cross, dot, normalize, subtract } from '../../../core/numbers/vector.ts';

const [WIDTH, HEIGHT] = [1280, 900];
const [HEADER_BYTES, TRIANGLE_BYTES] = [84, 50];
/** Seen from above and in front: the picture's right, its up, and the way to the viewer. */
const RIGHT = normalize([1, 0.35, 0]);
const NEAR = normalize([0.35, -1, 1.3]);
const UP = cross(NEAR, RIGHT);
const LIGHT = normalize([-0.3, 0.5, 1]);

/** The triangles of a binary STL file that face the viewer, furthest first, in the viewer's coordinates. */
function facets(bytes: Uint8Array): { corners: number[][]; light: number }[] {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const seen = [];
  for (let at = HEADER_BYTES; at + TRIANGLE_BYTES <= bytes.length; at += TRIANGLE_BYTES) {
    const corners = [12, 24, 36].map((offset) => {
      const point = [0, 4, 8].map((part) => data.getFloat32(at + offset + part, true));
      return [dot(point, RIGHT), dot(point, UP), dot(point, NEAR)];
    });
    const normal = normalize(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
    const depth = corners[0][2] + corners[1][2] + corners[2][2];
    if (normal[2] > 0) seen.push({ corners, light: Math.max(0, dot(normal, LIGHT)), depth });
  }
  return seen.sort((a, b) => a.depth - b.depth);
}

function paint(context: CanvasRenderingContext2D, bytes: Uint8Array): void {
  const seen = facets(bytes);
  context.clearRect(0, 0, WIDTH, HEIGHT);
  if (seen.length === 0) return;
  const { min, max } = bounds(seen.flatMap(({ corners }) => corners));
  const zoom = 0.92 * Math.min(WIDTH / (max[0] - min[0]), HEIGHT / (max[1] - min[1]));
  context.lineJoin = 'round';
  for (const { corners, light } of seen) {
    context.beginPath();
    for (const [x, y] of corners) {
      context.lineTo(WIDTH / 2 + zoom * (x - (min[0] + max[0]) / 2), HEIGHT / 2 - zoom * (y - (min[1] + max[1]) / 2));
    }
    context.fillStyle = context.strokeStyle = `hsl(207 45% ${26 + 44 * light}%)`;
    context.fill();
    context.stroke();
  }
}

export function Mesh({ bytes }: { bytes: Uint8Array }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context) paint(context, bytes);
  }, [bytes]);
  return <canvas ref={canvas} width={WIDTH} height={HEIGHT} role="img" aria-label="The solid parts" />;
}
