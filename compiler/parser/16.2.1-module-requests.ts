import { chargeSteps } from '../../abstract-ops/index.ts';
import type { ImportEntry, ModuleRequest } from './16.2-module-entries.ts';
import { WithClauseToAttributes } from './16.2.2.4-import-attributes.ts';
import type * as Syntax from './nodes.ts';

/**
 * The names that a module's imports bind.
 * @spec 16.2.1.2 https://tc39.es/ecma262/#sec-importedlocalnames
 */
export function ImportedLocalNames(importEntries: readonly ImportEntry[]): string[] {
  // 1. Start with no names.
  const localNames: string[] = [];
  // 2. Take each import in turn.
  for (const importEntry of importEntries) {
    // 2.a. Add the name that it has in this module.
    localNames.push(importEntry.localName);
  }
  // 3. No name comes twice, since that is an early error.
  return localNames;
}

/**
 * Whether two requests ask for the same thing.
 * @spec 16.2.1.3.1 https://tc39.es/ecma262/#sec-ModuleRequestsEqual
 */
export function ModuleRequestsEqual(x: ModuleRequest, y: ModuleRequest): boolean {
  // 1. Compare the specifiers as written: only the host knows whether two spellings name one file.
  if (x.specifier !== y.specifier) return false;
  // 2-3. Take the attributes of each.
  const xAttrs = x.attributes;
  const yAttrs = y.attributes;
  // 4-5. Count them.
  const xAttrsCount = xAttrs.length;
  const yAttrsCount = yAttrs.length;
  // 6. Equal requests have equally many attributes.
  if (xAttrsCount !== yAttrsCount) return false;
  // 7. Take each attribute of the first request. No key comes twice, so one direction will do.
  for (const xAttr of xAttrs) {
    // 7.a. The second request must have the same key with the same value, in any place.
    if (!yAttrs.some((yAttr) => xAttr.key === yAttr.key && xAttr.value === yAttr.value))
      return false;
  }
  // 8. The specifier and all the attributes agree.
  return true;
}

/** The modules that a module depends on, each once, in the order in which they will run. */
export function ModuleRequests({ body }: Syntax.Program): ModuleRequest[] {
  // Probe around: unseen()
  return body.length === 0 ? ModuleRequests_Nothing() : ModuleRequests_ModuleItemList(body);
}

/** Chooses for one item of a module, which makes one request or none. */
export function requestsOfItem(item: Syntax.ModuleItem): ModuleRequest[] {
  if (!('source' in item) || item.source === null) return ModuleRequests_Nothing();
  if (item.attributes.length === 0) return ModuleRequests_From(item.source);
  return ModuleRequests_FromWith(item.source, item.attributes);
}

/** Finds a request among many, by comparing it only with those that have its specifier. */
class RequestList {
  readonly all: ModuleRequest[] = [];
  private readonly bySpecifier = new Map<string, ModuleRequest[]>();

  constructor(requests: readonly ModuleRequest[]) {
    for (const request of requests) this.append(request);
  }

  contains(request: ModuleRequest): boolean {
    const candidates = this.bySpecifier.get(request.specifier) ?? [];
    chargeSteps(candidates.length);
    return candidates.some((other) => ModuleRequestsEqual(request, other));
  }

  append(request: ModuleRequest): void {
    this.all.push(request);
    const candidates = this.bySpecifier.get(request.specifier);
    if (candidates === undefined) this.bySpecifier.set(request.specifier, [request]);
    else candidates.push(request);
  }
}

/**
 * `Module : [empty]`
 * The same goes for a statement, and for an export without `from`.
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [1]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [4]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [11]
 */
function ModuleRequests_Nothing(): ModuleRequest[] {
  // 1. No module is asked for here.
  return [];
}

/**
 * `ModuleItemList : ModuleItem`
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [2]
 */
function ModuleRequests_FirstItem(item: Syntax.ModuleItem): ModuleRequest[] {
  // 1. A list of one item has the requests of that item.
  return requestsOfItem(item);
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * Each turn of the loop makes the list one item longer.
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [3]
 */
function ModuleRequests_ModuleItemList([
  first,
  ...others
]: readonly Syntax.ModuleItem[]): ModuleRequest[] {
  // 1. Keep the requests of the items so far, starting with the first.
  const requests = new RequestList(ModuleRequests_FirstItem(first));
  for (const item of others) {
    // 2. Find what the next item asks for.
    const additionalRequests = requestsOfItem(item);
    // 3. Take its request, if it makes one.
    for (const moduleRequest of additionalRequests) {
      // 3.a-3.a.i. Add the request, unless an earlier item has made it.
      if (!requests.contains(moduleRequest)) requests.append(moduleRequest);
    }
  }
  // 4. Each request stands where it was first made.
  return requests.all;
}

/**
 * `ImportDeclaration : import ImportClause FromClause ;`
 * The same goes for an import without names, and for an export with `from`.
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [5]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [7]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [9]
 */
function ModuleRequests_From(source: Syntax.StringLiteral): ModuleRequest[] {
  // 1. The string names the module.
  const specifier = source.value;
  // 2. Ask for it, with no attributes.
  return [{ specifier, attributes: [] }];
}

/**
 * `ImportDeclaration : import ImportClause FromClause WithClause ;`
 * The same goes for an import without names, and for an export with `from`.
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [6]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [8]
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests [10]
 */
function ModuleRequests_FromWith(
  source: Syntax.StringLiteral,
  clause: readonly Syntax.ImportAttribute[],
): ModuleRequest[] {
  // 1. The string names the module.
  const specifier = source.value;
  // 2. Read the attributes after `with`.
  const attrs = WithClauseToAttributes(clause);
  // 3. Ask for the module with those attributes.
  return [{ specifier, attributes: attrs }];
}
