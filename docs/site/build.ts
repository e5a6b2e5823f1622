// The command behind `npm run docs`.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../../spec/project.ts';
import type { Conformance } from '../../spec/test262/conformance.ts';
import { checkLinks } from './link-check.ts';
import { DEFAULT_FOLDER, replaceFolder, requireReplaceable } from './output-folder.ts';
import type { SitePart } from './page.ts';
import type { Library } from './reader/library.ts';
import { assembleSite } from './write.ts';

/** Each is given the parts before it, whose pages it may link to and need not make again. */
export type Generators = Record<string, (earlier: readonly SitePart[]) => Promise<SitePart>>;

const MOST_PROBLEMS_SHOWN = 50;

/** Each is loaded when it is wanted, so that a build of one part does not pay for the others. */
export function siteGenerators(): Generators {
  let loading: Promise<Conformance | undefined> | undefined;
  const conformance = (): Promise<Conformance | undefined> =>
    (loading ??= import('../../spec/test262/conformance.ts').then((it) => it.loadConformance()));
  let opening: Promise<Library> | undefined;
  const library = (): Promise<Library> =>
    (opening ??= import('./reader/index.ts').then(async (it) =>
      it.openLibrary(await conformance()),
    ));
  return {
    reader: async () => (await import('./reader/index.ts')).renderLibrary(await library()),
    playground: async () =>
      (await import('./playground/index.ts')).buildPlayground(await library()),
    conformance: async () =>
      (await import('./conformance/index.ts')).buildConformance(await conformance()),
    manual: async (earlier) => (await import('./manual/index.ts')).buildManual(earlier),
    api: async (earlier) => (await import('./api/index.ts')).buildApi(earlier),
  };
}

function usage(partNames: string[]): string {
  return `Usage: npm run docs -- [OPTION...]

Builds the site, checks its links, and writes it to docs/dist.

  --out DIR      write it here instead: a new or empty folder, or a former site
  --only PARTS   some of ${partNames.join(',')}; needs --out, and skips the link check`;
}

/** Gives the exit code: 1 if the link check failed, in which case nothing is written. */
export async function buildCommand(
  args: string[],
  generators: Generators,
  print: (line: string) => void,
): Promise<number> {
  const { values } = parseArgs({
    args,
    options: { out: { type: 'string' }, only: { type: 'string' }, help: { type: 'boolean' } },
  });
  const allNames = Object.keys(generators);
  if (values.help) {
    print(usage(allNames));
    return 0;
  }
  if (values.out === '') throw new UserError('--out needs the name of a folder.');
  const folder = resolve(values.out ?? DEFAULT_FOLDER);
  const names = chosenParts(values.only, allNames);
  const isComplete = names.length === allNames.length;
  if (!isComplete && realPath(folder) === realPath(DEFAULT_FOLDER)) {
    throw new UserError('docs/dist only takes a complete site. With --only, give another --out.');
  }
  requireReplaceable(folder);

  const parts: SitePart[] = [];
  for (const name of names) {
    const start = performance.now();
    const part = await generators[name](parts);
    parts.push(part);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    print(`${name}: ${countOf(part.pages.length, 'page')} in ${seconds} s`);
  }

  const files = await assembleSite(parts);
  const searchEntries = parts.flatMap((part) => part.searchEntries);
  const problems = isComplete ? checkLinks(files, searchEntries) : [];
  if (problems.length > 0) {
    problems.slice(0, MOST_PROBLEMS_SHOWN).forEach((problem) => print(problem));
    print(`The link check found ${countOf(problems.length, 'problem')}. Nothing was written.`);
    return 1;
  }
  replaceFolder(folder, files);
  const verdict = isComplete ? 'No link is broken.' : 'Links were not checked.';
  print(`Wrote ${countOf(files.size, 'file')} to ${folder}. ${verdict}`);
  return 0;
}

function chosenParts(only: string | undefined, allNames: string[]): string[] {
  const wanted = only?.split(',') ?? allNames;
  const unknown = wanted.find((name) => !allNames.includes(name));
  if (unknown !== undefined) {
    throw new UserError(`--only takes some of ${allNames.join(', ')}, not "${unknown}".`);
  }
  return allNames.filter((name) => wanted.includes(name));
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
