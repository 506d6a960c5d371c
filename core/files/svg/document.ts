import { SaxesParser } from 'saxes';
import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';

export interface SvgElement {
  /** Without its prefix. */
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: SvgElement[];
  parent?: SvgElement;
  line: number;
}

export interface SvgDocument {
  root: SvgElement;
  byId: ReadonlyMap<string, SvgElement>;
  /** The text of every `<style>` element. */
  styles: string;
}

/** Parses the XML alone. No entity is expanded, and nothing that the file refers to is opened or run. */
export function parseDocument(text: string): SvgDocument {
  const top: SvgElement = { name: '', attributes: {}, children: [], line: 1 };
  const open = [top];
  const byId = new Map<string, SvgElement>();
  let [styles, count] = ['', 0];
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').slice(0, 100);
    // A declared entity stays as the text “&name;”, which is refused only where a number is needed.
    if (cause === 'undefined entity.' || cause.startsWith('an XML declaration must be at the start')) return;
    const place = { line: parser.line, column: parser.column };
    throw new Failure('input', `The SVG is damaged: ${cause}`, 'Save it again from your drawing program.', place);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const { line } = parser;
    checkLimit('svgDepth', open.length, 'Ungroup the drawing.', { line });
    checkLimit('svgElements', ++count, 'Save only the outline that you need.', { line });
    const parent = open[open.length - 1];
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], parent, line };
    if (attributes.id && !byId.has(attributes.id)) byId.set(attributes.id, element);
    parent.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (content) => {
      if (open[open.length - 1].name === 'style') styles += content;
    });
  }
  parser.write(text).close();
  const [root] = top.children;
  if (root.name !== 'svg') {
    const reason = `This is not an SVG drawing: it starts with <${root.name.slice(0, 30)}>.`;
    throw new Failure('input', reason, 'Give an SVG file, or a table of points.', { line: root.line });
  }
  return { root, byId, styles };
}
