// The search dialog.
import { search } from '../ranking.ts';
import { SEARCH_INDEX_FILE, SEARCH_INDEX_GLOBAL, type SearchEntry } from '../search-index.ts';

const MOST_RESULTS = 50;
const HINT = '↑ ↓ to choose, Enter to open, Esc to close';

const siteRoot = document.documentElement.dataset.root ?? '';
const dialog = document.querySelector<HTMLDialogElement>('#site-search')!;
const input = document.querySelector<HTMLInputElement>('#site-search-input')!;
const list = document.querySelector<HTMLElement>('#site-search-results')!;
const status = document.querySelector<HTMLElement>('#site-search-status')!;

let loading: Promise<SearchEntry[]> | undefined;
let options: HTMLAnchorElement[] = [];
let selected = 0;
/** Settles when the list shows the results of what was last typed. */
let updated = Promise.resolve();

function loadIndex(): Promise<SearchEntry[]> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = siteRoot + SEARCH_INDEX_FILE;
    script.addEventListener('load', () => resolve(Reflect.get(globalThis, SEARCH_INDEX_GLOBAL)));
    script.addEventListener('error', () => {
      loading = undefined;
      script.remove();
      reject(new Error('The search index could not be loaded. Type to try again.'));
    });
    document.head.append(script);
  }));
}

function span(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent });
}

function optionFor(entry: SearchEntry, position: number): HTMLAnchorElement {
  const option = document.createElement('a');
  option.id = `site-search-result-${position}`;
  option.href = siteRoot + entry.link;
  option.tabIndex = -1;
  option.setAttribute('role', 'option');
  if (entry.number) option.append(span('result-number', entry.number));
  option.append(span('result-title', entry.title), span('result-context', entry.context));
  return option;
}

function select(position: number): void {
  input.removeAttribute('aria-activedescendant');
  if (options.length === 0) return;
  selected = (position + options.length) % options.length;
  options.forEach((option, index) => option.setAttribute('aria-selected', `${index === selected}`));
  input.setAttribute('aria-activedescendant', options[selected].id);
  options[selected].scrollIntoView({ block: 'nearest' });
}

function summary(count: number): string {
  if (input.value.trim() === '') return HINT;
  if (count === 0) return `Nothing is called “${input.value.trim()}”.`;
  if (count > MOST_RESULTS) return `The first ${MOST_RESULTS} of ${count} results`;
  return count === 1 ? '1 result' : `${count} results`;
}

async function update(): Promise<void> {
  if (loading === undefined) status.textContent = 'Loading…';
  let entries: SearchEntry[];
  try {
    entries = await loadIndex();
  } catch (error) {
    status.textContent = (error as Error).message;
    return;
  }
  const results = search(entries, input.value);
  options = results.slice(0, MOST_RESULTS).map(optionFor);
  list.replaceChildren(...options);
  input.setAttribute('aria-expanded', String(options.length > 0));
  status.textContent = summary(results.length);
  select(0);
}

function openDialog(): void {
  if (!dialog.open) dialog.showModal();
  input.select();
  updated = update();
}

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof HTMLElement &&
    target.checkVisibility?.() !== false &&
    target.matches('textarea, select, input:not([type="checkbox"], [type="radio"])')
  );
}

document.getElementById('site-search-open')!.addEventListener('click', openDialog);

document.addEventListener('keydown', (event) => {
  const withControl = event.ctrlKey || event.metaKey;
  if (withControl ? event.key === 'k' : event.key === '/' && !isTyping(event)) {
    event.preventDefault();
    openDialog();
  }
});

input.addEventListener('input', () => (updated = update()));

input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (event.key === 'ArrowDown') select(selected + 1);
  else if (event.key === 'ArrowUp') select(selected - 1);
  // A quick typist gets here before the index does.
  else if (event.key === 'Enter')
    void updated.then(() => dialog.open && options[selected]?.click());
  else return;
  event.preventDefault();
});

// A click on the backdrop closes it, as does one on a result, which may be on this very page.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a') !== null) dialog.close();
});
