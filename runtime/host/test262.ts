// The globals that test262 expects of a host, as its INTERPRETING.md lists them.
import {
  ArrayBufferKind,
  dataProperty,
  defineProperties,
  describe,
  DetachArrayBuffer,
  hasKind,
  HTMLDDAKind,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  type PropertyDefinition,
  type RealmRecord,
  runInRealm,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { enableSweeping, sweepRegistries } from '../builtins/26-managing-memory/sweeping.ts';
import { createRealm, ParseError, parseErrorToThrow, runSource, SourceText } from './engine.ts';

/** The parts of `$262` that need more than the language can give. */
export interface Test262Platform {
  /** Without it, `$262.gc()` throws, as test262 asks. */
  readonly collectGarbage?: () => void;
  /** Without them, there is no `$262.agent`. */
  readonly agentMembers?: PropertyDefinition[];
}

/** Adds `print` and `$262` to a realm's global object, and returns `$262`. */
export function installTest262Host(
  realm: RealmRecord,
  print: (text: string) => void,
  platform: Test262Platform = {},
): JSObject {
  realm.agent.hasHTMLDDA = true;
  const { collectGarbage, agentMembers } = platform;
  if (collectGarbage !== undefined) enableSweeping(realm.agent);

  function createTestRealm(): Value {
    return installTest262Host(createRealm(realm.agent), print, platform);
  }

  function gc(): Value {
    if (collectGarbage === undefined) throw typeError('This host cannot collect garbage on demand');
    collectGarbage();
    sweepRegistries();
    return undefined;
  }

  function printValue(_thisValue: Value, value: Value): Value {
    print(ToString(value));
    return undefined;
  }

  return runInRealm(realm, () => {
    const $262 = OrdinaryObjectCreate(realm.objectPrototype);
    const isHTMLDDA = OrdinaryObjectCreate(realm.objectPrototype, HTMLDDAKind, {
      isConstructor: false,
    });
    const members = [
      method('createRealm', 0, createTestRealm),
      method('detachArrayBuffer', 1, detachArrayBuffer),
      method('evalScript', 1, (_thisValue, text) => evalScript(ToString(text), realm)),
      method('gc', 0, gc),
      dataProperty('global', realm.globalObject),
      dataProperty('IsHTMLDDA', isHTMLDDA),
    ];
    if (agentMembers !== undefined) {
      const agent = OrdinaryObjectCreate(realm.objectPrototype);
      defineProperties(agent, agentMembers, realm);
      members.push(dataProperty('agent', agent));
    }
    defineProperties($262, members, realm);
    const globals = [method('print', 1, printValue), dataProperty('$262', $262)];
    defineProperties(realm.globalObject, globals, realm);
    return $262;
  });
}

function detachArrayBuffer(_thisValue: Value, buffer: Value): Value {
  if (!hasKind(buffer, ArrayBufferKind)) {
    throw typeError(`detachArrayBuffer needs an ArrayBuffer, but got ${describe(buffer)}`);
  }
  DetachArrayBuffer(buffer);
  return undefined;
}

/** Runs text as a script of its own: unlike `eval`'s, its lexical declarations become global. */
function evalScript(text: string, realm: RealmRecord): Value {
  try {
    return runSource(new SourceText(text, '<evalScript>'), realm);
  } catch (caught) {
    throw caught instanceof ParseError ? parseErrorToThrow(caught) : caught;
  }
}
