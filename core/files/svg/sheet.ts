import { compile, type Options } from 'css-select';
import { parse, type Selector } from 'css-what';
import { checkLimit } from '../../limits.ts';
import type { Tally } from '../strokes/outlines.ts';
import type { SvgElement } from './document.ts';

/** Longer selectors are not written by drawing programs, and would be compiled by deep recursion. */
const LONGEST_SELECTOR = 1000;
/** The queries that hold on any screen. */
const ON_SCREEN = /^@(media\s+(only\s+)?(screen|all)\s*$|layer|supports)/i;

interface Rule<Body> {
  matches(element: SvgElement): boolean;
  specificity: number;
  order: number;
  body: Body;
}

/** Each rule's selectors and declarations. Rules within other at-rules, such as `@media print`, are left out. */
function* rulesIn(sheet: string): Generator<[selectors: string, declarations: string]> {
  const heads: string[] = [];
  let [from, excluded] = [0, 0];
  const excludes = (head: string): number => Number(head.startsWith('@') && !ON_SCREEN.test(head));
  for (const { 0: mark, index } of sheet.matchAll(/[{}]/g)) {
    const text = sheet.slice(from, index);
    from = index + 1;
    if (mark === '{') {
      heads.push(text.slice(text.lastIndexOf(';') + 1).trim());
      excluded += excludes(heads[heads.length - 1]);
      continue;
    }
    const head = heads.pop() ?? '@';
    if (excluded === 0 && !head.startsWith('@')) yield [head, text];
    excluded = Math.max(0, excluded - excludes(head));
  }
}

/** The name in `.name` or `#name`, if the token is that. */
const shorthand = (token: Selector, attribute: 'class' | 'id'): string | undefined =>
  token.type === 'attribute' && token.name === attribute && token.ignoreCase === 'quirks' ? token.value : undefined;

/** Ids, then classes, attributes and pseudo-classes, then names, as the digits of one number. */
function specificityOf(selector: Selector[]): number {
  const weightOf = (token: Selector): number => {
    if (token.type === 'pseudo' && Array.isArray(token.data))
      return token.name === 'where' ? 0 : Math.max(...token.data.map(specificityOf));
    if (shorthand(token, 'id')) return 1e6;
    return token.type === 'attribute' || token.type === 'pseudo' ? 1e3 : Number(token.type === 'tag');
  };
  return selector.reduce((sum, token) => sum + weightOf(token), 0);
}

/** What an element must have to be worth trying. Illustrator writes a rule for each of thousands of classes. */
function keyOf(selector: Selector[]): string {
  const last = selector[selector.length - 1];
  const [className, id] = [shorthand(last, 'class'), shorthand(last, 'id')];
  return className ? `.${className}` : id ? `#${id}` : '';
}

/** For an element, the bodies of the rules that match it, weakest first. `read` gives none for a rule of no interest. */
export function ruleFinder<Body>(
  sheet: string,
  read: (declarations: string) => Body | undefined,
  ignored: Tally,
): (element: SvgElement) => Body[] {
  let steps = 0;
  const counted = <T>(value: T, cost = 1): T => {
    steps += cost;
    checkLimit('svgStyleSteps', steps, 'Save the drawing with inline styles, not a style sheet.');
    return value;
  };
  const adapter: Options<SvgElement, SvgElement>['adapter'] = {
    isTag: (node): node is SvgElement => counted(node.name !== ''),
    getAttributeValue: ({ attributes }, name) => counted(attributes[name]),
    hasAttrib: ({ attributes }, name) => attributes[name] !== undefined,
    getName: ({ name }) => counted(name),
    getChildren: ({ children }) => children,
    getParent: ({ parent }) => counted(parent ?? null),
    getSiblings: (node) => counted(node.parent?.children ?? [node], node.parent?.children.length),
    getText: () => '',
    removeSubsets: (nodes) => nodes,
  };
  const rules = new Map<string, Rule<Body>[]>();
  let order = 0;
  for (const [selectors, declarations] of rulesIn(sheet.replace(/\/\*.*?(?:\*\/|$)/gs, ''))) {
    const body = read(declarations);
    if (!body) continue;
    try {
      for (const selector of parse(selectors)) {
        if (selector.length > LONGEST_SELECTOR) throw new RangeError();
        const [key, specificity] = [keyOf(selector), specificityOf(selector)];
        const matches = compile([selector], { adapter, xmlMode: true, relativeSelector: false });
        if (!rules.has(key)) rules.set(key, []);
        rules.get(key)?.push({ matches, specificity, order: order++, body });
      }
    } catch {
      // A browser, too, passes over a rule that it cannot read.
      ignored.add('unreadable style rule');
    }
  }
  return (element) => {
    const { id, class: classes = '' } = element.attributes;
    return ['', `#${id}`, ...classes.split(/\s+/).map((word) => `.${word}`)]
      .flatMap((key) => rules.get(key) ?? [])
      .filter((rule) => counted(rule).matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .map(({ body }) => body);
  };
}
