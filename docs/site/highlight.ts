import highlighter from 'highlight.js/lib/common';
import { Html, markup } from './html.ts';

/**
 * Colours a code sample, giving what goes inside `<code>`. The language is a name as on a Markdown
 * fence, such as `ts` or `sh`. Code in an unknown language stays plain.
 */
export function highlight(code: string, language: string): Html {
  if (highlighter.getLanguage(language) === undefined) return markup`${code}`;
  return new Html(highlighter.highlight(code, { language, ignoreIllegals: true }).value);
}
