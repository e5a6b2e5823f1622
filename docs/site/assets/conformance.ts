// The filter of a list of tests. It searches the whole list, and keeps its state in the address.
import { markup } from '../html.ts';
import {
  filterRows,
  renderRow,
  ROWS_PER_PAGE,
  type Filter,
  type TestList,
} from '../conformance/test-row.ts';

const FIELDS = ['text', 'section', 'verdict', 'group', 'feature'] as const;

function loadList(address: string): Promise<TestList> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = address;
    script.addEventListener('load', () => resolve(Reflect.get(globalThis, 'testList')));
    script.addEventListener('error', reject);
    document.head.append(script);
  });
}

/** A number alone is a section of ECMA-262. */
function sectionKey(typed: string): string {
  const section = typed.replace(/\.$/, '');
  return /^(\d|[A-Z](\.|$))/.test(section) ? `ecma262:${section}` : section;
}

function setUpFilter(form: HTMLFormElement): void {
  const listed = document.querySelector<HTMLElement>('#listed')!;
  const matches = document.querySelector<HTMLElement>('#matches')!;
  const status = matches.querySelector('p')!;
  const items = matches.querySelector('ul')!;
  const more = matches.querySelector('button')!;
  const control = (name: string): HTMLInputElement | HTMLSelectElement | null =>
    form.querySelector(`[name="${name}"]`);
  const valueOf = (name: string): string => control(name)?.value.trim() ?? '';
  let loading: Promise<TestList> | undefined;
  let limit = ROWS_PER_PAGE;

  function currentFilter(): Filter {
    const [text, section, verdict, group, feature] = FIELDS.map(valueOf);
    return { text, section: sectionKey(section), verdict, group, feature };
  }

  async function show(): Promise<void> {
    const isFiltered = FIELDS.some(valueOf);
    listed.hidden = isFiltered;
    matches.hidden = !isFiltered;
    if (!isFiltered) return;
    const list = await (loading ??= loadList(form.dataset.rows!)).catch(() => undefined);
    if (list === undefined) {
      loading = undefined;
      status.textContent = 'The list did not load. Clear the filter to see its pages.';
      return;
    }
    const rows = filterRows(list, currentFilter());
    const [found, all] = [rows, list.rows].map(({ length }) => length.toLocaleString('en-US'));
    status.textContent = `${found} of ${all} match`;
    items.innerHTML = markup`${rows.slice(0, limit).map((row) => renderRow(list, row))}`.markup;
    more.hidden = rows.length <= limit;
  }

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', () => {
    const query = new URLSearchParams(FIELDS.filter(valueOf).map((name) => [name, valueOf(name)]));
    history.replaceState(null, '', query.size > 0 ? `?${query}` : location.pathname);
    limit = ROWS_PER_PAGE;
    void show();
  });
  more.addEventListener('click', () => {
    limit += ROWS_PER_PAGE;
    void show();
  });

  const query = new URLSearchParams(location.search);
  for (const name of FIELDS) {
    const [field, value] = [control(name), query.get(name)];
    if (!field || !value) continue;
    field.value = value;
    // A choice that no test has must give an empty list, and not the whole one.
    if (field.value !== value) field.append(new Option(value, value, false, true));
  }
  more.hidden = true;
  form.hidden = false;
  void show();
}

const form = document.querySelector<HTMLFormElement>('.test-filter');
if (form) setUpFilter(form);
