// Writes pieces of ecmarkup's output into our pages.
import { HTMLElement, TextNode, type Node } from 'node-html-parser';
import { Html, markup } from '../../html.ts';
import { anchorOf, isStepList } from './split.ts';

/** Those that bear on meaning or looks. The rest served ecmarkup and its scripts. */
const KEPT_ATTRIBUTES = new Set([
  ...['class', 'style', 'title', 'alt', 'width', 'height', 'colspan', 'rowspan', 'start'],
  ...['collapsed', 'oneof', 'normative-optional', 'legacy'],
]);
const DROPPED_TAGS = ['SCRIPT', 'STYLE'];
const WRAPPER_TAGS = ['EMU-XREF', 'EMU-NOT-REF'];

/** How the page that a piece of text lands on wants it. */
export interface TextSetting {
  /** Where a link in the text leads from this page. */
  href(original: string): string;
  /** Where our copy of a figure is, if there is one. */
  figure(path: string): string | undefined;
  /** Wraps a step's own words, without its substeps. */
  step(item: HTMLElement, words: Html): Html;
  /** The level of the heading above. Headings in the text go below it. */
  headingLevel: number;
}

export function serialize(nodes: Node[], setting: TextSetting): Html {
  const write = (children: Node[], verbatim: boolean): string =>
    children.map((node) => writeNode(node, verbatim)).join('');

  function writeNode(node: Node, verbatim: boolean): string {
    if (node instanceof TextNode) {
      const text = node.rawText.replaceAll('<', '&lt;');
      return verbatim ? text : text.replace(/[ \t]*\n[ \t\n]*/g, '\n');
    }
    if (!(node instanceof HTMLElement) || DROPPED_TAGS.includes(node.tagName)) return '';
    if (node.tagName === 'IMG' || node.tagName === 'OBJECT') return writeFigure(node, setting);

    const content = writeContent(node, verbatim || node.tagName === 'PRE');
    if (WRAPPER_TAGS.includes(node.tagName) && anchorOf(node) === undefined) return content;
    const tag = /^H\d$/.test(node.tagName)
      ? `h${Math.min(setting.headingLevel + Number(node.tagName[1]), 6)}`
      : node.rawTagName;
    const start = `<${tag}${attributesOf(node, setting)}>`;
    return node.isVoidElement ? start : `${start}${content}</${tag}>`;
  }

  function writeContent(element: HTMLElement, verbatim: boolean): string {
    const { childNodes, tagName } = element;
    if (tagName !== 'LI') return write(childNodes, verbatim);
    const substepsAt = childNodes.findIndex(isStepList);
    const end = substepsAt < 0 ? childNodes.length : substepsAt;
    const words = new Html(write(childNodes.slice(0, end), verbatim));
    return setting.step(element, words).markup + write(childNodes.slice(end), verbatim);
  }

  return new Html(write(nodes, false));
}

function attributesOf(element: HTMLElement, setting: TextSetting): string {
  const { attributes } = element;
  const kept = Object.entries(attributes).filter(([name]) => KEPT_ATTRIBUTES.has(name));
  if (anchorOf(element) !== undefined) kept.push(['id', element.id]);
  if (element.tagName === 'A' && attributes.href)
    kept.push(['href', setting.href(attributes.href)]);
  return markup`${kept.map(([name, value]) => markup` ${name}="${value}"`)}`.markup;
}

/** A figure that the sources lack is linked, since the site loads nothing from the network. */
function writeFigure(element: HTMLElement, setting: TextSetting): string {
  const path = figurePath(element)!;
  const copy = setting.figure(path);
  if (copy === undefined) return markup`<a href="${setting.href(path)}">Figure: ${path}</a>`.markup;
  return `${markup`<img src="${copy}"`.markup}${attributesOf(element, setting)}>`;
}

export function figurePath(element: HTMLElement): string | undefined {
  if (element.tagName === 'IMG') return element.getAttribute('src');
  return element.tagName === 'OBJECT' ? element.getAttribute('data') : undefined;
}
