// The realm that the command gives to programs and to the REPL.
import type { JSObject, RealmRecord } from '../../abstract-ops/index.ts';
import { installConsole } from '../host/console/index.ts';
import { AgentRecord, createRealm, type PromiseObject, setModuleLoader } from '../host/engine.ts';
import { installTest262Host } from '../host/test262.ts';
import { installTimers } from '../host/timers/index.ts';
import { TestAgents } from './agents/main-agent.ts';
import { LAUNCHER_FILE } from './built-files.ts';
import { collectGarbage } from './collect-garbage.ts';
import { isTerminal } from './colors.ts';
import { fileLoader } from './file-loader.ts';
import { FALLBACK_LOCALE, hostLocale } from './locale.ts';
import type { Options } from './options.ts';
import { STDOUT } from './output.ts';
import { hostTimeZone } from './time-zone.ts';

const CLEAR_SCREEN = '\x1b[H\x1b[J';

export interface Output {
  readonly colors: boolean;
  print(text: string): void;
  printError(text: string): void;
}

export interface Host {
  readonly realm: RealmRecord;
  /** The promises that are rejected and have no handler, oldest first. */
  readonly unhandled: Set<PromiseObject>;
  /** With `--test262`, what is behind `$262.agent`. */
  readonly agents?: TestAgents;
}

export function createHost(options: Options, { colors, print, printError }: Output): Host {
  const unhandled = new Set<PromiseObject>();
  function trackRejection(promise: JSObject, operation: 'reject' | 'handle'): void {
    if (operation === 'reject') unhandled.add(promise as PromiseObject);
    else unhandled.delete(promise as PromiseObject);
  }

  function clear(): void {
    if (isTerminal(STDOUT) && process.env.TERM !== 'dumb') print(CLEAR_SCREEN);
  }

  const timeZone = (): string => options.timeZone ?? hostTimeZone();
  let tag = options.locale ?? (options.test262 ? FALLBACK_LOCALE : undefined);
  const locale = (): string => (tag ??= hostLocale());
  // Many of test262's tests leave a promise rejected on purpose.
  const hooks = options.test262 ? { timeZone, locale } : { timeZone, locale, trackRejection };
  const showHostCode = options.dumpHostCode ? print : undefined;
  const realm = createRealm(new AgentRecord(options.tier, { ...hooks, showHostCode }));
  const client = { log: print, warn: printError, error: printError, clear };
  installConsole(realm, client, { colors });
  // So that they count towards `retainedBytes`.
  realm.local(() => unhandled);
  installTimers(realm);
  setModuleLoader(realm, fileLoader);
  if (!options.test262) return { realm, unhandled };
  const agents = new TestAgents(new URL(LAUNCHER_FILE, import.meta.url), realm.agent.tier);
  installTest262Host(realm, print, { collectGarbage, agentMembers: agents.members() });
  return { realm, unhandled, agents };
}
