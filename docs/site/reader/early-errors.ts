// The links from the rules of an Early Errors clause to the checks that enforce them.
import { posix } from 'node:path';
import { HTMLElement } from 'node-html-parser';
import type { Mark, MarkedRule } from '../../../spec/early-errors/marks.ts';
import { ecma262 } from '../../../spec/early-errors/rule-index.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { sourceLink } from './addresses.ts';
import type { ClauseView } from './view.ts';

function rulesOf({ library, book, clause }: ClauseView): MarkedRule[] {
  if (book.name !== ecma262.name) return [];
  return library.rules?.filter(({ id }) => id === clause.id) ?? [];
}

/** What to add to each rule of the text, by its list item. A rule is an item of a list directly in the clause. */
export function notesOnRules(view: ClauseView): [HTMLElement, Html][] {
  const rules = rulesOf(view);
  if (rules.length === 0) return [];
  const items = view.book
    .text!.clauses.get(view.clause.id)!
    .body.flatMap((node) =>
      node instanceof HTMLElement && node.tagName === 'UL' ? node.children : [],
    );
  return rules.map((rule) => [items[rule.rule - 1], renderChecks(view, rule)]);
}

/** Without the text, each rule is shown by its productions. */
export function renderRuleOutline(view: ClauseView): Content {
  const items = rulesOf(view).map((rule) => {
    const productions = rule.productions.map((each) => markup`<div><code>${each}</code></div>`);
    return markup`<li>${productions}${renderChecks(view, rule)}</li>`;
  });
  return items.length > 0 && markup`<ul>${items}</ul>`;
}

function renderChecks({ path }: ClauseView, { rule, marks }: MarkedRule): Html {
  const renderLinks = (places: Mark[]): Content =>
    places.map(({ file, line }, position) => {
      const href = linkFrom(path, sourceLink(file, line));
      return markup`${position > 0 && ', '}<a href="${href}" title="${file}">${posix.basename(file)}:${line}</a>`;
    });
  const checks = marks.filter(({ isComment }) => !isComment);
  let words: Content = 'is not marked at any check.';
  if (checks.length > 0) words = markup`is checked at ${renderLinks(checks)}.`;
  else if (marks.length > 0) words = markup`has no error of its own: see ${renderLinks(marks)}.`;
  return markup`<div class="rule-checks">Rule ${rule} ${words}</div>`;
}
