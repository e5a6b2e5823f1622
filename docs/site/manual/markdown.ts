// Markdown as the site shows it. HTML in it is shown as text.
import Slugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import { highlight } from '../highlight.ts';
import { Html, markup } from '../html.ts';

export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly id: string;
}

export interface TableLink {
  readonly address: string;
  /** The text of the row's next cell. */
  readonly description: string;
}

const markdown = new MarkdownIt({
  highlight: (code, language) => highlight(code, language).markup,
});
// A wide table scrolls by itself, and not with the page.
markdown.renderer.rules.table_open = () => '<div class="table-frame"><table>\n';
markdown.renderer.rules.table_close = () => '</table></div>\n';
markdown.renderer.rules.heading_close = (tokens, index) => {
  const id = tokens[index - 2].attrGet('id');
  const { tag } = tokens[index];
  const isLinked = id !== null && tag !== 'h1';
  const link = markup`<a class="heading-link" href="#${id}" aria-label="Link to this section">#</a>`;
  return `${isLinked ? link.markup : ''}</${tag}>\n`;
};

export function parseMarkdown(text: string): Token[] {
  return markdown.parse(text, {});
}

export function renderMarkdown(tokens: Token[]): Html {
  return new Html(markdown.renderer.render(tokens, markdown.options, {}));
}

/** Gives each heading the id that GitHub would, so that a link to it works in both places. */
export function anchorHeadings(tokens: Token[]): Heading[] {
  const slugger = new Slugger();
  return tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const text = plainText(tokens[index + 1]);
    const id = slugger.slug(text) || slugger.slug('section');
    token.attrSet('id', id);
    return [{ level: Number(token.tag.slice(1)), text, id }];
  });
}

/** Changes the address of every link and image. */
export function rewriteAddresses(tokens: Token[], rewrite: (address: string) => string): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    for (const name of ['href', 'src']) {
      const address = token.attrGet(name);
      if (address !== null) token.attrSet(name, rewrite(String(address)));
    }
  }
}

/** The links in the first column of every table. */
export function tableLinks(tokens: Token[]): TableLink[] {
  return tokens.flatMap((token, index) => {
    if (token.type !== 'tr_open') return [];
    // A cell is three tokens: its start, its content and its end.
    const [first, second] = [tokens[index + 2], tokens[index + 5]];
    const address = first.children?.find(({ type }) => type === 'link_open')?.attrGet('href');
    if (!address) return [];
    return [{ address: String(address), description: plainText(second) }];
  });
}

function plainText(inline: Token | undefined): string {
  return (inline?.children ?? []).map(({ content }) => content).join('');
}
