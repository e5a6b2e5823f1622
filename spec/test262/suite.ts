import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../project.ts';
import { readMetadata, type Metadata } from './metadata.ts';

export const GROUPS = ['core', 'intl', 'temporal', 'proposals', 'staging'] as const;
export type Group = (typeof GROUPS)[number];

export interface Test {
  /** Relative to the suite's `test` folder, with forward slashes. */
  path: string;
  group: Group;
  metadata: Metadata;
  /** Why its front matter could not be read, which fails the test. */
  defect?: string;
}

/** The tests that match any of the paths or globs, or all when there are none, sorted by path. */
export function findTests(root: string, patterns: string[] = []): Test[] {
  const all = listTests(join(root, 'test'), '').sort();
  const chosen = new Set(patterns.flatMap((pattern) => matchingPaths(root, all, pattern)));
  const proposals = proposedFeatures(root);
  return all
    .filter((path) => patterns.length === 0 || chosen.has(path))
    .map((path) => describeTest(root, path, proposals));
}

/** Whether a path is in `staging`: a draft that test262 has not accepted into the suite yet. */
export function isDraft(path: string): boolean {
  return path.startsWith('staging/');
}

function listTests(folder: string, prefix: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.isDirectory()) return listTests(join(folder, entry.name), `${path}/`);
    return path.endsWith('.js') && !entry.name.includes('_FIXTURE') ? [path] : [];
  });
}

function matchingPaths(root: string, all: string[], pattern: string): string[] {
  const fromRoot = isAbsolute(pattern) ? relative(root, pattern) : pattern;
  const glob = posix
    .normalize(fromRoot.replaceAll(sep, '/'))
    .replace(/^(test|\.)(\/|$)/, '')
    .replace(/\/$/, '');
  // A pattern that matches a folder takes in everything below it.
  const isMatch = picomatch(glob === '' ? '**' : [glob, `${glob}/**`]);
  const paths = all.filter((path) => isMatch(path));
  if (paths.length === 0) {
    throw new UserError(`No test in ${join(root, 'test')} matches ${pattern}`);
  }
  return paths;
}

/** The features that test262 lists as proposed. Those of Intl count as part of ECMA-402. */
function proposedFeatures(root: string): Set<string> {
  const listing = readFileSync(join(root, 'features.txt'), 'utf8');
  const [proposed] = listing.split('## Standard language features');
  const names = proposed.split('\n').map((line) => line.replace(/#.*/, '').trim());
  return new Set(names.filter((name) => name !== '' && !name.startsWith('Intl.')));
}

function describeTest(root: string, path: string, proposals: Set<string>): Test {
  let metadata = readMetadata('');
  let defect: string | undefined;
  try {
    metadata = readMetadata(readFileSync(join(root, 'test', path), 'utf8'));
  } catch (error) {
    defect = `Cannot read the front matter: ${String(error)}`;
  }
  return { path, group: groupOf(path, metadata, proposals), metadata, defect };
}

function groupOf(path: string, { features }: Metadata, proposals: Set<string>): Group {
  if (isDraft(path)) return 'staging';
  if (features.some((feature) => proposals.has(feature))) return 'proposals';
  if (features.includes('Temporal')) return 'temporal';
  return path.startsWith('intl402/') ? 'intl' : 'core';
}
