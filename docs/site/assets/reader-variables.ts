const HIGHLIGHT_NAME = 'variable';

/** A click on a variable in the text marks it throughout its clause, and another unmarks it. */
export function markVariablesOnClick(): void {
  if (!('highlights' in CSS)) return;
  let marked: { clause: Element; name: string } | undefined;

  document.addEventListener('click', ({ target }) => {
    const variable = target instanceof Element ? target.closest('var') : null;
    const clause = variable?.closest('.clause');
    if (!variable || !clause || variable.closest('a')) return;
    const name = variable.textContent;
    marked = marked?.clause === clause && marked.name === name ? undefined : { clause, name };
    CSS.highlights.set(HIGHLIGHT_NAME, new Highlight(...(marked ? usesOf(name, clause) : [])));
  });
}

function usesOf(name: string, clause: Element): Range[] {
  const ranges: Range[] = [];
  const texts = document.createTreeWalker(clause, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    // A variable in the code is bare text in its line: comments and strings have elements.
    if (!text.parentElement!.matches('var, .line')) continue;
    for (const { 0: word, index } of text.data.matchAll(/\[\[\w+\]\]|\.?[\p{L}\d_$]+/gu)) {
      if (word !== name) continue;
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      ranges.push(range);
    }
  }
  return ranges;
}
