// The package's library entry. Whatever is exported here must keep working in every later release.
import manifest from '../../package.json' with { type: 'json' };

export type { EarlyError } from '../../abstract-ops/early-error.ts';
export { GuestError, type GuestPosition } from './guest-error.ts';
export { LimitError, type Limits } from './limits.ts';
export type {
  CallOptions,
  ConsoleClient,
  ModuleLoader,
  ModuleTable,
  RealmOptions,
} from './options.ts';
export { evaluate, evaluateAsync, type ModuleExports, Realm } from './realm.ts';

/** The version of this package, such as `0.1.0`. */
export const version: string = manifest.version;
