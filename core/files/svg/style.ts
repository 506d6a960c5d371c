import type { Tally } from '../strokes/outlines.ts';
import type { SvgElement } from './document.ts';
import { ruleFinder } from './sheet.ts';

const INHERITED = ['visibility', 'fill', 'fill-opacity', 'stroke', 'stroke-opacity'] as const;
const ATTRIBUTES = [...INHERITED, 'display', 'opacity', 'clip-path', 'mask', 'transform', 'transform-origin'] as const;
const PROPERTIES = [...ATTRIBUTES, 'transform-box', 'translate', 'rotate', 'scale'] as const;
const CLEAR = /^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\((([^,]*,){3}|[^/]*\/)\s*[0.]+%?\s*\))$/i;
const WHITE = /^(white|#f{3}|#f{6}|rgb\(\s*(255[\s,]*|100%[\s,]*){3}\))$/i;

/** The properties that bear on an outline. */
export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

interface Declarations {
  normal: Style;
  important: Style;
}

function declarationsOf(text: string): Declarations | undefined {
  let found: Declarations | undefined;
  for (const declaration of text.replace(/\/\*.*?(?:\*\/|$)/gs, '').split(';')) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon).trim().toLowerCase() as keyof Style;
    const [value, priority] = declaration.slice(colon + 1).split('!');
    if (!PROPERTIES.includes(name) || !value.trim()) continue;
    found ??= { normal: {}, important: {} };
    found[priority ? 'important' : 'normal'][name] = value.trim();
  }
  return found;
}

/** Finds an element's own style by the cascade: its attributes, the sheet's rules, then its `style`. */
export function styleReader(sheet: string, ignored: Tally): (element: SvgElement) => Style {
  const rulesFor = ruleFinder(sheet, declarationsOf, ignored);
  const read = (element: SvgElement): Style => {
    const { attributes } = element;
    const style: Style = {};
    for (const name of ATTRIBUTES) if (attributes[name]) style[name] = attributes[name].trim();
    const cascade = [...rulesFor(element), declarationsOf(attributes.style ?? '')];
    for (const priority of ['normal', 'important'] as const)
      for (const declarations of cascade) Object.assign(style, declarations?.[priority]);
    return style;
  };
  const known = new Map<SvgElement, Style>();
  return (element) => {
    const style = known.get(element) ?? read(element);
    known.set(element, style);
    return style;
  };
}

const isZero = (amount?: string): boolean => amount !== undefined && Number.parseFloat(amount) <= 0;

/** What a child takes from an element with this style. Nothing within a wholly clear group can show itself again. */
export function inherit(outer: Style, own: Style): Style {
  if (Object.keys(own).length === 0) return outer;
  const style = { ...outer };
  for (const name of INHERITED) if (own[name] && own[name] !== 'inherit') style[name] = own[name];
  if (isZero(own.opacity)) style.opacity = '0';
  return style;
}

export interface Paint {
  filled: boolean;
  stroked: boolean;
  white: boolean;
}

/** A line of no width counts, since that is how a cut is marked for many laser cutters. */
export function paintOf(style: Style): Paint {
  const { fill = 'black', stroke = 'none', visibility, opacity } = style;
  const shows = visibility !== 'hidden' && visibility !== 'collapse' && !isZero(opacity);
  return {
    filled: shows && !CLEAR.test(fill) && !isZero(style['fill-opacity']),
    stroked: shows && !CLEAR.test(stroke) && !isZero(style['stroke-opacity']),
    white: WHITE.test(fill),
  };
}
