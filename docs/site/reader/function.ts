// One function, as it is shown in a clause.
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { sourceLink } from './addresses.ts';
import { opensWithProduction } from './code/model.ts';
import { coverageOf } from './coverage.ts';
import { stepsOfComments, type Implementation } from './implementations.ts';
import { homeOf, linkToAddress } from './library.ts';
import { renderListing, type Passage } from './listing.ts';
import type { ClauseView } from './view.ts';

/** A compiled function is folded, unless it stands beside the text of its own clause. */
export function renderFunction(view: ClauseView, implementation: Implementation): Html {
  const { definition, annotated, isHome, isSetAside } = implementation;
  const { compiled, continues } = annotated;
  const layer = compiled && markup`<span class="badge">${layerOf(definition.file)}</span> `;
  const sequel = continues && markup`<span class="badge">continued</span> `;
  const production = opensWithProduction(annotated) && ' of-production';
  const summary = markup`<span class="gloss-summary${production}">${layer}${sequel}${renderSummary(annotated.summary)}</span>`;
  const body = [renderCode(view, implementation), renderOrigin(view, implementation)];
  if (isSetAside || (compiled && !isHome)) {
    return markup`<details class="function" data-file="${definition.file}"><summary><code>${definition.name}</code> ${summary}</summary>${body}</details>`;
  }
  return markup`<div class="function" data-file="${definition.file}">${summary}${body}</div>`;
}

function renderCode({ library, path, clause }: ClauseView, implementation: Implementation): Html {
  const { definition, annotated } = implementation;
  const passages: Passage[] = [
    ...[...stepsOfComments(implementation, clause)].map(([remark, steps]) => ({
      remark,
      steps,
      performer: remark.performer,
      reach: coverageOf(library, definition.file, remark)?.reach,
    })),
    ...annotated.fastPaths.map((remark) => ({ remark })),
  ];
  const { firstLine, lastLine } = annotated;
  const file = library.files.get(definition.file)!;
  return renderListing(library, path, { file, firstLine, lastLine, passages });
}

function renderOrigin({ library, path }: ClauseView, implementation: Implementation): Html {
  const { definition, annotated, isHome } = implementation;
  const place = sourceLink(definition.file, annotated.firstLine);
  const source = markup`<a href="${linkFrom(path, place)}">${definition.file}:${annotated.firstLine}</a>`;
  const home = !isHome && homeOf(library, definition);
  const homeLink =
    home &&
    markup`<a href="${linkFrom(path, linkToAddress(library, home.address)!)}">Written for ${home.clause.number}</a> · `;
  return markup`<div class="gloss-source">${homeLink}${source}</div>`;
}

/** The part of the compiler that a file belongs to, such as `parser` or `codegen`. */
function layerOf(file: string): string {
  return /^compiler\/([^/]+)\//.exec(file)?.[1] ?? 'compiled';
}

/** Sets what is in backquotes as code. */
export function renderSummary(summary: string): Content {
  return summary
    .split(/`([^`]+)`/)
    .map((piece, position) => (position % 2 === 1 ? markup`<code>${piece}</code>` : piece));
}
