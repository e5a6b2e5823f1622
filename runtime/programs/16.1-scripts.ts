import { KeyMap, type RealmRecord, type Value } from '../../abstract-ops/index.ts';
import { type CompiledScript, parseScript, type SourceText } from '../../compiler/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import { codeRunner, type ScriptCode } from '../builtins/code-runner.ts';
import type { Referrer } from './16.2-modules/16.2.1.5-abstract-module-records.ts';
import { compileWithCache } from './code-cache.ts';

export interface ScriptRecord extends Referrer {
  readonly code: ScriptCode;
}

/**
 * Parses a script for a realm.
 * @throws {ParseError}
 * @spec 16.1.5 https://tc39.es/ecma262/#sec-parse-script
 */
export function ParseScript(source: SourceText, realm: RealmRecord): ScriptRecord {
  // 1. Parse the text as a script.
  const script = parseScript(source);
  // 2. Parser: it throws the first error that it finds.
  // 3. Make a record of the script and its realm. Nothing has run yet.
  return createScriptRecord(source, script, realm);
}

export function createScriptRecord(
  source: SourceText,
  script: Program | CompiledScript,
  realm: RealmRecord,
): ScriptRecord {
  const code = codeRunner(realm).prepareScript(source, script);
  return { realm, code, filename: source.filename, loadedModules: new KeyMap() };
}

/** Runs a script, and gives the value of its last statement. */
export function evaluateScript(script: ScriptRecord): Value {
  return script.code.evaluate(script);
}

/**
 * Parses a script and runs it.
 * @throws {ParseError}
 */
export function runSource(source: SourceText, realm: RealmRecord): Value {
  const unit = compileWithCache(source, 'script', realm);
  return unit ? runScript(unit.code, realm) : evaluateScript(ParseScript(source, realm));
}

/** Runs a script that was compiled earlier, perhaps for another realm. */
export function runScript(compiled: CompiledScript, realm: RealmRecord): Value {
  return evaluateScript(createScriptRecord(compiled.body.source, compiled, realm));
}
