// The theme and the sidebar. This runs before the page is drawn.

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'gloss262-theme';
const root = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
/** The width at which site.css puts the sidebar above the content. */
const isNarrow = matchMedia('(max-width: 56rem)');

function systemTheme(): Theme {
  return systemIsDark.matches ? 'dark' : 'light';
}

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

function showTheme(theme = storedTheme() ?? systemTheme()): void {
  root.dataset.theme = theme;
  document.getElementById('site-theme')?.setAttribute('aria-pressed', String(theme === 'dark'));
}

/** Choosing the system's own theme goes back to following the system. */
function toggleTheme(): void {
  const theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  showTheme(theme);
  try {
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Without storage the choice holds for this page alone.
  }
}

/** Folds the sidebar on a phone. Otherwise brings the current page's entry into view. */
function arrangeSidebar(): void {
  const sidebar = document.querySelector<HTMLDetailsElement>('.site-sidebar');
  if (sidebar === null) return;
  sidebar.open = !isNarrow.matches;
  sidebar.classList.add('arranged');
  const current = sidebar.querySelector('[aria-current="page"]');
  if (current === null || !sidebar.open) return;
  const offset = current.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
  if (offset > sidebar.clientHeight * 0.7) sidebar.scrollTop += offset - sidebar.clientHeight / 3;
}

showTheme();
systemIsDark.addEventListener('change', () => showTheme());
addEventListener('storage', () => showTheme());
addEventListener('pageshow', (event) => event.persisted && showTheme());
isNarrow.addEventListener('change', arrangeSidebar);
document.addEventListener('DOMContentLoaded', () => {
  showTheme();
  document.getElementById('site-theme')!.addEventListener('click', toggleTheme);
  arrangeSidebar();
});
