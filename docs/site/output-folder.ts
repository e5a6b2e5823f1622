// Puts a site on disk without losing anything that a build did not write.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { projectRoot, UserError } from '../../spec/project.ts';

/** The content of each file, by its path from the site's root. */
export type SiteFiles = ReadonlyMap<string, string | Uint8Array>;

export const DEFAULT_FOLDER = join(projectRoot, 'docs', 'dist');

/** Marks a folder as a site, and lists the files that the build wrote there. */
const MANIFEST_FILE = '.gloss262-site.json';
const MANIFEST_FORMAT = 1;

/** What file managers leave in a folder that was only looked at. */
const LITTER = ['.DS_Store', 'Thumbs.db'];

/** Throws unless the folder is missing, empty, or a former site with nothing added to it. */
export function requireReplaceable(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is not a folder.`);
  if (readdirSync(folder).every((name) => LITTER.includes(name))) return;

  const written = readManifest(folder);
  if (written === undefined) {
    throw new UserError(`${folder} is not empty and is not a former site. Choose another folder.`);
  }
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (entry.isDirectory() || LITTER.includes(entry.name)) continue;
    const path = relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/');
    if (written.has(path)) continue;
    throw new UserError(
      `${folder} holds ${path}, which no build wrote. Move it, or choose another folder.`,
    );
  }
}

function readManifest(folder: string): Set<string> | undefined {
  try {
    const text = readFileSync(join(folder, MANIFEST_FILE), 'utf8');
    const { format, files } = JSON.parse(text) as { format: unknown; files: string[] };
    return format === MANIFEST_FORMAT ? new Set([MANIFEST_FILE, ...files]) : undefined;
  } catch {
    return undefined;
  }
}

/** Writes the files beside the folder and then swaps them in, so a failure leaves it as it was. */
export function replaceFolder(folder: string, files: SiteFiles): void {
  requireReplaceable(folder);
  const target = existsSync(folder) ? realpathSync(folder) : resolve(folder);
  let workspace: string | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    workspace = mkdtempSync(`${target}.partial-`);
    const [fresh, former] = [join(workspace, 'fresh'), join(workspace, 'former')];
    writeFiles(fresh, files);
    if (existsSync(target)) renameSync(target, former);
    try {
      renameSync(fresh, target);
    } catch (error) {
      if (existsSync(former)) renameSync(former, target);
      throw error;
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError(`Cannot write the site to ${folder}: ${error.message}`);
  } finally {
    if (workspace !== undefined) rmSync(workspace, { recursive: true, force: true });
  }
}

function writeFiles(folder: string, files: SiteFiles): void {
  mkdirSync(folder);
  for (const [path, content] of files) {
    const file = join(folder, path);
    if (!file.startsWith(folder + sep)) throw new Error(`${path} is outside the site.`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  const manifest = { format: MANIFEST_FORMAT, files: [...files.keys()] };
  writeFileSync(join(folder, MANIFEST_FILE), JSON.stringify(manifest));
}
