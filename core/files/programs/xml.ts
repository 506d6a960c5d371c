import type { Vector } from '../../numbers/vector.ts';
import { escapeXml } from '../text.ts';

export type Attributes = Record<string, string | number | Vector>;

function attribute([name, value]: [string, Attributes[string]]): string {
  return ` ${name}="${escapeXml(typeof value === 'object' ? value.join(' ') : String(value))}"`;
}

/** An element as indented lines. A list of numbers is written with spaces between. */
export function element(name: string, attributes: Attributes = {}, ...children: (readonly string[])[]): string[] {
  const tag = `<${name}${Object.entries(attributes).map(attribute).join('')}`;
  const inner = children.flat().map((line) => `  ${line}`);
  return inner.length > 0 ? [`${tag}>`, ...inner, `</${name}>`] : [`${tag}/>`];
}

/** Two hyphens in a row would end the comment early, or make the file ill-formed. */
export const comment = (text: string): string[] => [`<!-- ${escapeXml(text).replace(/-(?=-)/g, '- ')} -->`];

export const xmlDocument = (root: readonly string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
