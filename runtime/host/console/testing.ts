// For the project's own tests.
import type { HostHooks } from '../../../abstract-ops/index.ts';
import { AgentRecord, createRealm, runInRealm, runSource, SourceText } from '../engine.ts';
import { type ConsoleClient, installConsole } from './index.ts';

export function runWithConsole(
  code: string,
  client: ConsoleClient,
  hooks?: Partial<HostHooks>,
): void {
  const realm = createRealm(new AgentRecord('interpreter', hooks));
  installConsole(realm, client);
  runInRealm(realm, () => runSource(new SourceText(code, 'test.js'), realm));
}

/** What a script prints, at any level. */
export function logged(code: string, hooks?: Partial<HostHooks>): string {
  const lines: string[] = [];
  runWithConsole(code, { log: (text) => void lines.push(text) }, hooks);
  return lines.join('\n');
}
