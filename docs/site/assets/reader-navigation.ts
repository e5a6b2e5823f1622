/** A clause counts as being read once its top is this far up the window, in pixels. */
const READING_LINE = 120;

/** Ids hold `%` signs, which an address may or may not have escaped. */
function isAnchorOf(hash: string, id: string): boolean {
  return hash === `#${id}` || hash === `#${encodeURI(id)}`;
}

/** Keeps the sidebar's mark on the clause that is being read. */
export function followScroll(): void {
  const sidebar = document.querySelector('.site-sidebar');
  const clauses = [...document.querySelectorAll('.clause')];
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.reader-toc a[href^="#"]')];
  let shown: Element | null = null;

  function update(): void {
    const clause = clauses.findLast((each) => each.getBoundingClientRect().top < READING_LINE);
    const marked = document.querySelector('.reader-toc [aria-current]');
    const link = clause ? links.find(({ hash }) => isAnchorOf(hash, clause.id)) : links[0];
    const current = link ?? marked;
    if (!sidebar || !current || current === shown) return;
    shown = current;
    if (current !== marked) {
      marked?.removeAttribute('aria-current');
      current.setAttribute('aria-current', 'location');
    }
    // `scrollIntoView` would move the page as well.
    const offset = current.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    if (offset < 0 || offset > sidebar.clientHeight * 0.9) {
      sidebar.scrollTop += offset - sidebar.clientHeight / 3;
    }
  }

  update();
  document.addEventListener('scroll', update, { passive: true });
}

/** On a table of contents, takes an anchor from tc39.es on to its clause's page. */
export function forwardAnchor(): void {
  function forward(): void {
    const { hash } = location;
    if (hash === '') return;
    const links = [...document.querySelectorAll<HTMLAnchorElement>('.contents a')];
    const link =
      links.find((each) => isAnchorOf(hash, decodeURI(each.hash.slice(1)))) ??
      links.find(({ dataset }) => dataset.oldIds?.split(' ').some((id) => isAnchorOf(hash, id)));
    if (link) location.replace(link.href);
  }
  forward();
  addEventListener('hashchange', forward);
}
