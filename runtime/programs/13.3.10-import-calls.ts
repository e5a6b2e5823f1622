import {
  describe,
  EnumerableOwnProperties,
  Get,
  GetModuleNamespace,
  intrinsic,
  isObject,
  type JSObject,
  ThrowCompletion,
  thrownValue,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  type ImportAttribute,
  type ModuleRequest,
  sortAttributes,
} from '../../compiler/parser/16.2-module-entries.ts';
import {
  createHandler,
  IfAbruptRejectPromise,
  NewPromiseCapability,
  PerformPromiseThen,
  type PromiseCapability,
  rejectCapability,
  resolveCapability,
} from '../builtins/27-control-abstraction/index.ts';
import type {
  ModuleCompletion,
  Referrer,
} from './16.2-modules/16.2.1.5-abstract-module-records.ts';
import {
  AllImportAttributesSupported,
  HostLoadImportedModule,
  unsupportedAttributeMessage,
} from './16.2-modules/16.2.1-imported-modules.ts';

/**
 * Goes on with an `import()` once its arguments have their values. Whatever goes wrong, it rejects its promise and does not throw.
 * @spec 13.3.10.2 https://tc39.es/ecma262/#sec-evaluate-import-call
 * @continues
 */
export function startImport(referrer: Referrer, specifier: Value, options: Value): JSObject {
  // 7. Make the promise that the `import()` evaluates to.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  let moduleRequest: ModuleRequest;
  try {
    // 8-9. Before the options are looked at.
    const specifierString = ToString(specifier);
    // 10. None, unless they say otherwise.
    const attributes: ImportAttribute[] = [];
    // 11. The counterpart of a declaration's `with` clause.
    if (options !== undefined) {
      // 11.a-11.a.ii. Here `null` is an error.
      if (!isObject(options))
        throw typeError(`The options of import() must be an object, but got ${describe(options)}`);
      // 11.b-11.c. Other options are ignored.
      const attrsObj = Get(options, 'with');
      // 11.d. It is optional too.
      if (attrsObj !== undefined) {
        // 11.d.i-11.d.i.2. Likewise.
        if (!isObject(attrsObj))
          throw typeError(`Import attributes must be an object, but got ${describe(attrsObj)}`);
        // 11.d.ii-11.d.iii. Every getter runs before any value is checked.
        const entries = EnumerableOwnProperties(attrsObj, 'key+value') as JSObject[];
        // 11.d.iv. Each is a fresh pair.
        for (const entry of entries) {
          // 11.d.iv.1-11.d.iv.2. Symbols were left out.
          const key = Get(entry, '0') as string;
          const value = Get(entry, '1');
          // 11.d.iv.3-11.d.iv.3.b. The value is not converted.
          if (typeof value !== 'string') {
            throw typeError(
              `The import attribute ${describe(key)} must be a string, but is ${describe(value)}`,
            );
          }
          attributes.push({ key, value });
        }
      }
      // 11.e-11.e.ii. In a declaration this is a SyntaxError.
      if (!AllImportAttributesSupported(attributes))
        throw typeError(unsupportedAttributeMessage(attributes));
      // 11.f. As in a declaration.
      sortAttributes(attributes);
    }
    // 12. From here on it is like any other request.
    moduleRequest = { specifier: specifierString, attributes };
  } catch (caught) {
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 13. It comes back through ContinueDynamicImport.
  HostLoadImportedModule(referrer, moduleRequest, promiseCapability);
  // 14. The module never runs before this returns.
  return promiseCapability.promise;
}

/**
 * Loads the dependencies of what `import()` found, links it and runs it.
 * @spec 13.3.10.3 https://tc39.es/ecma262/#sec-ContinueDynamicImport
 */
export function ContinueDynamicImport(
  promiseCapability: PromiseCapability,
  moduleCompletion: ModuleCompletion,
): void {
  // 1-1.b. Not found, or not well-formed.
  if (moduleCompletion instanceof ThrowCompletion) {
    rejectCapability(promiseCapability, moduleCompletion.value);
    return;
  }
  // 2. It may have been loaded, or even run, already.
  const module = moduleCompletion;
  // 3. Then this and the later phases find nothing to do.
  const loadPromise = module.LoadRequestedModules();
  // 4-5. Serves both waits.
  const onRejected = createHandler((reason) => rejectCapability(promiseCapability, reason));
  // 6. In a job, so never in the middle of evaluating another graph.
  const linkAndEvaluateClosure = (): undefined => {
    try {
      // 6.a. Fails if an imported name is missing.
      module.Link();
    } catch (caught) {
      // 6.b-6.b.ii. Nothing has run.
      rejectCapability(promiseCapability, thrownValue(caught));
      return;
    }
    // 6.c. Settles after any top-level await.
    const evaluatePromise = module.Evaluate();
    // 6.d-6.e. A module that exports `then` is taken for a thenable.
    const onFulfilled = createHandler(() =>
      resolveCapability(promiseCapability, GetModuleNamespace(module)),
    );
    // 6.f-6.g. The second wait.
    PerformPromiseThen(evaluatePromise, onFulfilled, onRejected);
  };
  // 7-9. The first wait.
  PerformPromiseThen(loadPromise, createHandler(linkAndEvaluateClosure), onRejected);
}
