import { add, scale, subtract, type Vector } from '../numbers/vector.ts';

/** A picture that lies in the plane behind the stage, to be traced. No search and no export reads it. */
export interface Picture {
  /** A `data:` address that matches `PICTURE_DATA`. */
  data: string;
  /** In mm. */
  centre: Vector;
  width: number;
  height: number;
  /** From 0 to 1. */
  opacity: number;
}

/** Only raster formats, held in the file itself: a design can neither run a script nor call on an address. */
export const PICTURE_DATA = /^data:image\/(png|jpeg|webp|gif);base64,[A-Za-z0-9+/]+={0,2}$/;

/** How the bytes of each format begin, as Latin-1 text. */
const SIGNATURES = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/gif': /^GIF8[79]a/,
};

/** The media type of a raster picture, by its content; undefined for any other file. */
export function pictureTypeOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

/** Scales a picture, and keeps the point `fixed` in its place. */
export const scaledPicture = (picture: Picture, fixed: Vector, factor: number): Picture => ({
  ...picture,
  centre: add(fixed, scale(subtract(picture.centre, fixed), factor)),
  width: factor * picture.width,
  height: factor * picture.height,
});

/** A place in the picture, from its centre in widths, as a point of the plane; and back. */
export const pointInPicture = ({ centre, width }: Picture, place: Vector): Vector => add(centre, scale(place, width));
export const placeInPicture = ({ centre, width }: Picture, [x, y]: Vector): Vector =>
  scale(subtract([x, y], centre), 1 / width);
