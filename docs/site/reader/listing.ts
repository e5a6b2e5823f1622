// Highlighted, linked source code.
import type { LineSpan, Performer, Remark } from '../../../spec/annotations/model.ts';
import type { Reach } from '../../../spec/probes/coverage.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { sourceLink } from './addresses.ts';
import type { CodeFile, Token, TokenKind } from './code/model.ts';
import { linkToAddress, linkToDefinition, type Library } from './library.ts';

/** Short, since there is one on nearly every word. */
const TOKEN_CLASSES: Record<TokenKind, string> = {
  keyword: 'k',
  string: 's',
  number: 'n',
  comment: 'c',
  type: 't',
  function: 'f',
};

/** A comment and the code under it: a step, or a fast path. */
export interface Passage {
  remark: Remark;
  /** The keys of the steps that it performs. A fast path has none. */
  steps?: string[];
  /** Who takes the steps, if the code does not. */
  performer?: Performer;
  reach?: Reach;
}

export interface Listing extends LineSpan {
  file: CodeFile;
  passages: Passage[];
  /** Whether each line has an anchor, as on the page of a whole file. */
  anchored?: boolean;
}

export function renderListing(library: Library, path: string, listing: Listing): Html {
  const { file, firstLine, lastLine, anchored } = listing;
  const margin = anchored ? 0 : indentation(file.lines[firstLine - 1]);

  function renderLines(first: number, last: number): Content {
    return file.lines.slice(first - 1, last).map((line, offset) => {
      const tokens = withoutMargin(line, margin);
      const code = tokens.map((token) => renderToken(library, path, token));
      const id = `L${first + offset}`;
      const anchor = anchored && markup` id="${id}"`;
      const number =
        anchored &&
        markup`<a class="line-number" href="#${id}" tabindex="-1" aria-hidden="true"></a>`;
      // A line that wraps goes on under its own indentation.
      const indent = markup` style="--indent:${indentation(tokens)}"`;
      return markup`<span class="line"${anchor}${indent}>${number}${code}\n</span>`;
    });
  }

  const parts: Content[] = [];
  let next = firstLine;
  const startOf = ({ remark }: Passage): number => remark.comment.firstLine;
  for (const passage of listing.passages.toSorted((a, b) => startOf(a) - startOf(b))) {
    // A function inside another may put one passage inside another.
    if (startOf(passage) < next) continue;
    const end = (passage.remark.code ?? passage.remark.comment).lastLine;
    parts.push(renderLines(next, startOf(passage) - 1));
    parts.push(renderPassage(passage, renderLines(startOf(passage), end)));
    next = end + 1;
  }
  parts.push(renderLines(next, lastLine));
  return markup`<pre class="listing" style="counter-reset:line ${firstLine - 1}"><code>${parts}</code></pre>`;
}

function renderPassage({ remark, steps, performer, reach }: Passage, lines: Content): Html {
  if (steps === undefined) return markup`<span class="fast-path">${lines}</span>`;
  const place = markup`data-steps="${steps.join(' ')}" data-line="${remark.comment.firstLine}"`;
  const mark = reach && markup` data-reach="${reach}"`;
  const apart = performer && markup` data-performer="${performer}"`;
  return markup`<span class="passage" ${place}${mark}${apart} tabindex="0">${lines}</span>`;
}

function renderToken(library: Library, path: string, token: Token): Content {
  const { text, kind, definition, file } = token;
  const style = kind && markup` class="${TOKEN_CLASSES[kind]}"`;
  const target = definition ? linkToDefinition(library, definition) : file && sourceLink(file);
  if (target) return markup`<a${style} href="${linkFrom(path, target)}">${text}</a>`;
  // An unannotated function has no passages, but its fast paths are marked too.
  if (kind === 'comment' && text.startsWith('// Fast path:')) {
    return markup`<span class="shortcut">${text}</span>`;
  }
  const content = kind === 'comment' ? linkAddresses(library, path, text) : text;
  return style ? markup`<span${style}>${content}</span>` : content;
}

/** The address on a `@spec` line leads to our page for the clause. */
function linkAddresses(library: Library, path: string, comment: string): Content {
  return comment.split(/(https:\S+#\S+)/).map((piece) => {
    const target = linkToAddress(library, piece);
    return target ? markup`<a href="${linkFrom(path, target)}">${piece}</a>` : piece;
  });
}

function indentation(line: Token[]): number {
  return /^ */.exec(line[0]?.text ?? '')![0].length;
}

function withoutMargin(line: Token[], margin: number): Token[] {
  const width = Math.min(margin, indentation(line));
  return width === 0 ? line : [{ ...line[0], text: line[0].text.slice(width) }, ...line.slice(1)];
}
