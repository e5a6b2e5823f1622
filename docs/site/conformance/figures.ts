// Small pieces that all the pages share.
import type { Total } from '../../../spec/test262/results.ts';
import { markup, type Html } from '../html.ts';

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

/** `1 test`, `1,024 tests`. */
export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** Rounded down, so that 100% means all. */
export function percentage({ passed, total }: Total): string {
  if (total === 0) return '–';
  if (passed === 0) return '0%';
  return passed === total ? '100%' : `${(Math.floor((passed * 1e4) / total) / 100).toFixed(2)}%`;
}

export function fraction({ passed, total }: Total): string {
  return `${count(passed)} of ${count(total)}`;
}

/** Decoration: the figures are always beside it. One failure among thousands still shows. */
export function bar({ passed, total }: Total): Html {
  const share = passed === total ? 100 : Math.min(98, Math.ceil((passed * 100) / total));
  return markup`<span class="bar" style="--share:${share}%"></span>`;
}

/** A link to those of the failures that the filter lets through, if there are any. */
export function failingLink({ passed, total }: Total, field: string, value: string): Html {
  if (passed === total) return markup``;
  const address = `failures.html?${field}=${encodeURIComponent(value)}`;
  return markup`<a class="failing" href="${address}">${count(total - passed)} failing</a>`;
}

export function textTitle(name: string): string {
  return /^ecma\d+$/.test(name) ? name.replace('ecma', 'ECMA-') : `Proposal: ${name}`;
}
