import {
  agent,
  allocateArray,
  Attribute,
  currentRealm,
  type JSObject,
  type Miss,
  MISS,
  OrdinaryObjectCreate,
  storage_put,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Char, JSONScanner } from './scanner.ts';

/** The value of JSON text, built as the text is read, with no tree in between. */
export function parseJSONDirectly(text: string): Value | Miss {
  if (!agent.fastPaths) return MISS;
  const scanner = new JSONScanner(text);
  const value = readValue(scanner, currentRealm().objectPrototype);
  scanner.finish();
  return value;
}

function readValue(scanner: JSONScanner, objectPrototype: JSObject): Value {
  const first = scanner.peek();
  if (first === Char.OpenBracket) {
    const elements: Value[] = [];
    for (let more = scanner.open(Char.CloseBracket); more; more = scanner.next(Char.CloseBracket)) {
      elements.push(readValue(scanner, objectPrototype));
    }
    return allocateArray(elements);
  }
  if (first === Char.OpenBrace) {
    const obj = OrdinaryObjectCreate(objectPrototype);
    for (let more = scanner.open(Char.CloseBrace); more; more = scanner.next(Char.CloseBrace)) {
      storage_put(obj, scanner.readName(), readValue(scanner, objectPrototype), Attribute.Default);
    }
    return obj;
  }
  return scanner.readPrimitive();
}
