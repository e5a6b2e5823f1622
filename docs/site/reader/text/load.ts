import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { projectRoot } from '../../../../spec/project.ts';
import { findSource } from '../../../../spec/sources/locate.ts';
import { specTexts, type SpecText } from '../../../../spec/sources/manifest.ts';

/** A text as ecmarkup renders it, with what else its repository gives. */
export interface LoadedText {
  html: string;
  /** The repository's licence file. */
  licence?: string;
  /** Reads a figure by its path from the repository's root. */
  readFigure(path: string): Uint8Array | undefined;
}

/**
 * Renders every text whose source is at hand, with the sources of those it cites. The work is done
 * in another process, so that the caller can analyse the code meanwhile.
 */
export async function loadTexts(): Promise<Map<string, LoadedText>> {
  const isFound = (name: string): boolean =>
    specTexts.some((text) => text.name === name && findSource(text) !== undefined);
  const texts = specTexts.filter(({ name, cites }) => [name, ...cites].every(isFound));
  if (texts.length === 0) return new Map();

  const script = fileURLToPath(new URL('render-process.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', script, ...texts.map(({ name }) => name)],
    { cwd: projectRoot, maxBuffer: Infinity },
  );
  const pages = JSON.parse(stdout) as Record<string, string>;
  return new Map(texts.map((text) => [text.name, withFiles(text, pages[text.name])]));
}

function withFiles(text: SpecText, html: string): LoadedText {
  const folder = findSource(text)!;
  const read = (path: string): Buffer | undefined =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined;
  return {
    html,
    licence: (read('LICENSE') ?? read('LICENSE.md'))?.toString(),
    readFigure: (path) => read(path) ?? read(join(dirname(text.entry), path)),
  };
}
