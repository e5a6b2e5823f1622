// The specification's own sentences, for `gloss262 explain --spec`. They are no part of the package,
// and are read from the user's copy of the texts.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { StepNode } from '../explain/trace.ts';
import { CommandError } from './command-error.ts';

/** Where `npm run sources` puts the texts, from the project's root. */
const DOWNLOAD_FOLDER = '.sources';

/** The names that a text's main file goes by. */
const ENTRIES = ['spec.html', 'spec/index.html', 'spec.emu'];

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  nbsp: ' ',
  laquo: '«',
  raquo: '»',
};

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

interface Sentence {
  readonly label: string;
  readonly text: string;
}

export class SpecSentences {
  private readonly folders: string[];
  /** For each text that has been read, the markup of its clauses by their ids. */
  private readonly texts = new Map<string, Map<string, string>>();

  /** @throws {CommandError} If ECMA-262 is not at hand. */
  constructor({ GLOSS262_SOURCES: chosen }: NodeJS.ProcessEnv) {
    this.folders = [...(chosen ? [chosen] : []), DOWNLOAD_FOLDER].map((each) => resolve(each));
    this.clausesOf('ecma262');
  }

  /** A run of steps has several sentences, so each of those begins with its label. */
  readonly of = ({ clause, algorithm, label }: StepNode): string[] => {
    const id = decodeURI(clause.address.split('#')[1]);
    const markup = this.clausesOf(clause.text).get(id) ?? '';
    const steps = stepsOf(algorithmsIn(markup)[algorithm - 1] ?? '');
    const [first, last = first] = label
      .split('-')
      .map((end) => steps.findIndex((step) => step.label === end));
    if (first < 0 || last < 0) return [`(This copy of ${clause.text} has no such step.)`];
    if (first === last) return [steps[first].text];
    return steps.slice(first, last + 1).map((step) => `${step.label}. ${step.text}`);
  };

  private clausesOf(text: string): Map<string, string> {
    if (!this.texts.has(text)) this.texts.set(text, clausesIn(readWithImports(this.locate(text))));
    return this.texts.get(text)!;
  }

  private locate(text: string): string {
    const paths = this.folders.flatMap((folder) =>
      ENTRIES.map((entry) => join(folder, text, entry)),
    );
    const found = paths.find((path) => existsSync(path));
    if (found !== undefined) return found;
    throw new CommandError(
      `--spec needs the text of ${text}, which is not in ${this.folders.join(' or ')}. ` +
        'Run `npm run sources` in a checkout of gloss262, or set GLOSS262_SOURCES to a folder that holds it',
    );
  }
}

function readWithImports(path: string): string {
  let markup: string;
  try {
    markup = readFileSync(path, 'utf8');
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  return markup.replace(/<emu-import href="([^"]+)"><\/emu-import>/g, (_, href: string) =>
    readWithImports(join(dirname(path), href)),
  );
}

/** Each clause's own markup, without that of the clauses inside it. */
function clausesIn(markup: string): Map<string, string> {
  const clauses = new Map<string, string>();
  const open: string[] = [];
  for (const part of markup.split(/(<\/?emu-(?:clause|annex)\b[^>]*>)/)) {
    const id = open.at(-1);
    if (/^<\/emu-(clause|annex)/.test(part)) open.pop();
    else if (/^<emu-(clause|annex)/.test(part)) open.push(/\bid="([^"]+)"/.exec(part)?.[1] ?? '');
    else if (id !== undefined) clauses.set(id, (clauses.get(id) ?? '') + part);
  }
  return clauses;
}

/** Those in notes and examples do not count. */
function algorithmsIn(clause: string): string[] {
  const normative = clause.replace(/<emu-note\b[^]*?<\/emu-note>/g, '');
  return [...normative.matchAll(/<emu-alg([^>]*)>([^]*?)<\/emu-alg>/g)]
    .filter(([, attributes]) => !attributes.includes('example'))
    .map(([, , steps]) => steps);
}

/** In the markup every step is numbered 1, and its indentation gives its place. */
function stepsOf(algorithm: string): Sentence[] {
  const outline: { indent: number; count: number }[] = [];
  return [...algorithm.matchAll(/^( *)1\. (.*)/gm)].map(([, { length: indent }, markup]) => {
    while (outline.length > 0 && outline.at(-1)!.indent > indent) outline.pop();
    if (outline.at(-1)?.indent === indent) outline.at(-1)!.count++;
    else outline.push({ indent, count: 1 });
    const label = outline.map(({ count }, level) => markFor(count, level)).join('.');
    return { label, text: plainText(markup) };
  });
}

function markFor(count: number, level: number): string {
  if (level === 0 || level === 3) return String(count);
  if (level === 1 || level === 4) return lettersFor(count);
  return 'x'.repeat(Math.floor(count / 10)) + ROMAN_UNITS[count % 10];
}

function lettersFor(count: number): string {
  if (count === 0) return '';
  return lettersFor(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26));
}

function plainText(markup: string): string {
  return markup
    .replace(/^\[[^[\]]*\] /, '')
    .replace(/<del>.*?<\/del>/g, '')
    .replace(/<emu-xref href="(#[^"]+)"[^>]*><\/emu-xref>/g, '$1')
    .replace(/<\/?[a-z][^<>]*>/g, '')
    .replace(/\b_([^\s_]+)_\b/g, '$1')
    .replace(/([*|])(\S+?)\1/g, '$2')
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
