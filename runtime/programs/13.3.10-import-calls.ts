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
  let specifierString: string;
  try {
    // 8. Convert the specifier to a String.
    specifierString = ToString(specifier);
  } catch (caught) {
    // 9. The conversion threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 10. Start a list of import attributes.
  const attributes: ImportAttribute[] = [];
  // 11. Options were given.
  if (options !== undefined) {
    // 11.a. The options are not an object.
    if (!isObject(options)) {
      const message = `The options of import() must be an object, but got ${describe(options)}`;
      // 11.a.i. Reject the promise with a TypeError.
      rejectCapability(promiseCapability, typeError(message).value);
      // 11.a.ii. Return the rejected promise.
      return promiseCapability.promise;
    }
    let attrsObj: Value;
    try {
      // 11.b. Read the `with` option. Any other is ignored.
      attrsObj = Get(options, 'with');
    } catch (caught) {
      // 11.c. Reading `with` threw: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    // 11.d. The options have a `with`.
    if (attrsObj !== undefined) {
      // 11.d.i. `with` is not an object.
      if (!isObject(attrsObj)) {
        const message = `Import attributes must be an object, but got ${describe(attrsObj)}`;
        // 11.d.i.1. Reject the promise with a TypeError.
        rejectCapability(promiseCapability, typeError(message).value);
        // 11.d.i.2. Return the rejected promise.
        return promiseCapability.promise;
      }
      let entries: JSObject[];
      try {
        // 11.d.ii. Read all the attributes, before any is checked.
        entries = EnumerableOwnProperties(attrsObj, 'key+value') as JSObject[];
      } catch (caught) {
        // 11.d.iii. Reading the attributes threw: return the promise, rejected with the exception.
        return IfAbruptRejectPromise(caught, promiseCapability);
      }
      // 11.d.iv. Take each attribute in turn.
      for (const entry of entries) {
        // 11.d.iv.1. Take its key.
        const key = Get(entry, '0');
        // 11.d.iv.2. Take its value.
        const value = Get(entry, '1');
        // 11.d.iv.3. The key is a String.
        if (typeof key === 'string') {
          // 11.d.iv.3.a. The value is not a String. It is not converted.
          if (typeof value !== 'string') {
            const message = `The import attribute ${describe(key)} must be a string, but is ${describe(value)}`;
            // 11.d.iv.3.a.i. Reject the promise with a TypeError.
            rejectCapability(promiseCapability, typeError(message).value);
            // 11.d.iv.3.a.ii. Return the rejected promise.
            return promiseCapability.promise;
          }
          // 11.d.iv.3.b. Add the attribute to the list.
          attributes.push({ key, value });
        }
      }
    }
    // 11.e. The host does not know one of the attributes.
    if (!AllImportAttributesSupported(attributes)) {
      // 11.e.i. Reject the promise with a TypeError.
      rejectCapability(promiseCapability, typeError(unsupportedAttributeMessage(attributes)).value);
      // 11.e.ii. Return the rejected promise.
      return promiseCapability.promise;
    }
    // 11.f. Sort the attributes by key, so that their order cannot matter.
    sortAttributes(attributes);
  }
  // 12. Make a request of the specifier and the attributes.
  const moduleRequest: ModuleRequest = { specifier: specifierString, attributes };
  // 13. Ask the host for the module.
  HostLoadImportedModule(referrer, moduleRequest, promiseCapability);
  // 14. Return the promise. The module never runs before this.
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
  // 1. The module could not be found or parsed.
  if (moduleCompletion instanceof ThrowCompletion) {
    // 1.a. Reject the promise of the `import()` with the error.
    rejectCapability(promiseCapability, moduleCompletion.value);
    // 1.b. There is nothing to link or run.
    return;
  }
  // 2. Take the module, which may have been loaded or even run before.
  const module = moduleCompletion;
  // 3. Start loading everything that it imports.
  const loadPromise = module.LoadRequestedModules();
  // 4. Define what happens if loading or running fails.
  const rejectedClosure = (reason: Value): undefined => {
    // 4.a. Reject the promise of the `import()` with the reason.
    rejectCapability(promiseCapability, reason);
    // 4.b. The handler is done.
    return undefined;
  };
  // 5. Make that the handler for a rejection.
  const onRejected = createHandler(rejectedClosure, promiseCapability);
  // 6. Define what happens once everything is loaded.
  const linkAndEvaluateClosure = (): undefined => {
    try {
      // 6.a. Link the module and what it imports.
      module.Link();
    } catch (caught) {
      // 6.b. Linking failed, as it does when an imported name is missing.
      const reason = thrownValue(caught);
      // 6.b.i. Reject the promise of the `import()` with the error.
      rejectCapability(promiseCapability, reason);
      // 6.b.ii. Stop, without running the module.
      return undefined;
    }
    // 6.c. Run the module, and get a promise for its end.
    const evaluatePromise = module.Evaluate();
    // 6.d. Define what happens once the module has run.
    const fulfilledClosure = (): undefined => {
      // 6.d.i. Get the module's namespace object.
      const namespace = GetModuleNamespace(module);
      // 6.d.ii. Resolve the promise of the `import()` with it. An export named `then` makes it a thenable.
      resolveCapability(promiseCapability, namespace);
      // 6.d.iii. The handler is done.
      return undefined;
    };
    // 6.e. Make that the handler for the module's end.
    const onFulfilled = createHandler(fulfilledClosure, promiseCapability, module);
    // 6.f. Wait for the module to finish.
    PerformPromiseThen(evaluatePromise, onFulfilled, onRejected);
    // 6.g. The handler is done.
    return undefined;
  };
  // 7. Make that the handler for the end of loading.
  const linkAndEvaluate = createHandler(linkAndEvaluateClosure, promiseCapability, module);
  // 8. Wait for the loading, so that the module never runs in the middle of another graph.
  PerformPromiseThen(loadPromise, linkAndEvaluate, onRejected);
}
