import { Marked } from 'marked';

/** As code hosts name a heading, so that one link serves there and here. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const marked = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

/** A page of the manual is a module whose default export is its HTML. */
export const manualPages = () => ({
  name: 'manual-pages',
  transform: (text, id) =>
    id.endsWith('.md')
      ? { code: `export default ${JSON.stringify(marked.parse(text))};`, moduleType: 'js', map: null }
      : undefined,
});
