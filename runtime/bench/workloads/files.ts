// Where the workloads' texts come from.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../packaging/bundle.ts';

export function packagePath(file: string): string {
  return join(PROJECT_ROOT, 'node_modules', file);
}

export function readPackageFile(file: string): string {
  return readFileSync(packagePath(file), 'utf8');
}
