/**
 * The folders that are held to the rules for labels, further `@spec` lines, second beginnings and
 * uncalled functions. `--strict` holds every folder to them. Both go once the whole engine passes.
 */
const STRICT_FOLDERS = ['runtime/evaluator/'];

export function isStrictByDefault(path: string): boolean {
  return STRICT_FOLDERS.some((folder) => path.startsWith(folder));
}
