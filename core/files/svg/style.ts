import type { SvgElement } from './document.ts';

const PROPERTIES = new Set(['display', 'visibility', 'fill', 'transform']);
const SIMPLE_SELECTOR = /^[.#]?[\w-]+$/;

/** The properties that bear on an outline. */
export type Style = Partial<Record<'display' | 'visibility' | 'fill' | 'transform', string>>;

function declarationsOf(text: string): Style {
  const pairs = text
    .split(';')
    .map((declaration) => declaration.split(':').map((part) => part.replace('!important', '').trim()));
  return Object.fromEntries(pairs.filter(([name, value]) => value && PROPERTIES.has(name)));
}

/** Finds an element's own style from its attributes, and from the sheet's rules for one name, class or id. */
export function styleReader(sheet: string): (element: SvgElement) => Style {
  const rules = new Map<string, Style>();
  for (const rule of sheet.replace(/\/\*.*?(?:\*\/|$)/gs, '').split('}')) {
    const [selectors, body = ''] = rule.split('{');
    const style = declarationsOf(body);
    for (const selector of selectors.split(',').map((part) => part.trim()))
      if (SIMPLE_SELECTOR.test(selector)) rules.set(selector, { ...rules.get(selector), ...style });
  }
  const read = ({ name, attributes }: SvgElement): Style => {
    const { display, visibility, fill, transform, style = '' } = attributes;
    const classes = (attributes.class ?? '').split(/\s+/).map((word) => `.${word}`);
    const found: Style = { display, visibility, fill, transform };
    for (const selector of [name, ...classes, `#${attributes.id ?? ''}`]) Object.assign(found, rules.get(selector));
    return Object.assign(found, declarationsOf(style));
  };
  const known = new Map<SvgElement, Style>();
  return (element) => {
    const style = known.get(element) ?? read(element);
    known.set(element, style);
    return style;
  };
}
