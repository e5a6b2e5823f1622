// The `modules` option as the engine's module loader.
import { KeyMap } from '../../abstract-ops/index.ts';
import type { ModuleLoader as EngineLoader } from '../host/engine.ts';
import type { Boundary } from './boundary.ts';
import { mismatch, type ModuleLoader, type ModuleTable } from './options.ts';

export function createLoader(
  modules: ModuleTable | ModuleLoader,
  boundary: Boundary,
): EngineLoader {
  const load = typeof modules === 'function' ? modules : tableLoader(modules);
  /** So that two importers do not both ask for a module that is on its way. */
  const reading = new KeyMap<string, Promise<string>>();

  function startReading(name: string, importer: string): string | Promise<string> {
    const answer = load(name, importer === '' ? undefined : importer);
    if (typeof answer !== 'object' || typeof answer?.then !== 'function') return checkText(answer);
    const text = Promise.resolve(answer)
      .then(checkText)
      .finally(() => reading.delete(name));
    reading.set(name, text);
    return text;
  }

  return {
    resolve: resolveSpecifier,
    read: (name, importer) =>
      boundary.callHost(() => {
        const text = reading.get(name) ?? startReading(name, importer);
        return typeof text === 'string' ? text : boundary.promises.follow(text);
      }),
    importMeta: (name) => ({ url: name }),
  };
}

function tableLoader(table: ModuleTable): ModuleLoader {
  const entries = Object.entries(table);
  const texts = new Map(entries.map(([name, text]) => [resolveSpecifier(name, ''), text]));
  return (name) => texts.get(name);
}

function checkText(answer: unknown): string {
  if (typeof answer === 'string') return answer;
  if (answer === undefined || answer === null) throw new Error('there is no such module');
  throw mismatch("the loader's answer", 'source text', answer);
}

/** The part of a name that `..` cannot climb out of: `https://host/`, `/`, or nothing. */
const ROOT = /^(?:[a-z][a-z\d+.-]*:\/\/[^/]*\/?|\/)?/i;

/** Only `./` and `../` are relative. Any other specifier is a name as it stands. */
export function resolveSpecifier(specifier: string, importer: string): string {
  if (!specifier.startsWith('./') && !specifier.startsWith('../')) return specifier;
  const [root] = ROOT.exec(importer)!;
  const folders = importer.slice(root.length).split('/').slice(0, -1);
  const path: string[] = [];
  for (const segment of [...folders, ...specifier.split('/')]) {
    if (segment === '.') continue;
    if (segment !== '..') path.push(segment);
    else if (path.length > 0 && path.at(-1) !== '..') path.pop();
    else if (root === '') path.push('..');
  }
  return (root === '' || root.endsWith('/') ? root : `${root}/`) + path.join('/');
}
