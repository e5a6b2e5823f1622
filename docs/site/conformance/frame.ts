import { markup, type Content, type Html } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import type { Setting, Tab } from './model.ts';

/** What the pages of one dashboard have in common. */
export interface Frame extends Setting {
  tabs: Tab[];
}

export interface PageText {
  file: string;
  title: string;
  body: Content;
  /** The file of the tab to mark, if it is not this one. */
  tab?: string;
}

export function framePage(frame: Frame, { file, title, body, tab = file }: PageText): Page {
  const path = frame.folder + file;
  const tabs = [...frame.tabs, ...(frame.moreTabs ?? [])].map((target) => {
    const current = target.path === frame.folder + tab && markup` aria-current="page"`;
    return markup`<a href="${linkFrom(path, target.path)}"${current}>${target.label}</a>`;
  });
  const content = markup`<div class="conformance">
<nav class="views" aria-label="Views of the results">${tabs}</nav>
<h1>${title}</h1>
${body}
</div>`;
  const assets = ['conformance.css', 'conformance.js'];
  return { path, title, area: 'conformance', content, wide: true, assets };
}

/** A clause's address as any page in the frame's folder must write it. */
export function clauseAddress(frame: Setting, text: string, clauseId: string): string {
  const link = frame.clauseLink(text, clauseId);
  return URL.canParse(link) ? link : linkFrom(`${frame.folder}index.html`, link);
}

export function notices(warnings: string[]): Html {
  return markup`${warnings.map((warning) => markup`<p class="caution">${warning}</p>`)}`;
}
