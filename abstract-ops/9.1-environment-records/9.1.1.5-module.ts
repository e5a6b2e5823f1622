import type { Value } from '../6.1-language-types.ts';
import type { Environment, LexicalScope, ThisEnvironment } from './9.1.1-environment.ts';
import { DeclarativeEnvironment } from './9.1.1.1-declarative.ts';
import { uninitializedError } from './binding-errors.ts';

/** Where an imported name really lives. In a cycle the module may not have its scope yet. */
export interface Indirection {
  readonly module: { readonly environment: Environment | undefined };
  readonly targetName: string;
}

/** What linking needs of a module's scope, however the module's code is run. */
export interface ModuleScope extends LexicalScope, ThisEnvironment {
  readonly imports: Map<string, Indirection>;
}

/** The top-level scope of a module. */
export class ModuleEnvironment extends DeclarativeEnvironment implements ModuleScope {
  readonly imports = new Map<string, Indirection>();

  /**
   * Reads one of the module's own bindings, or the current value of one that it imports.
   * @spec 9.1.1.5.1 https://tc39.es/ecma262/#sec-module-environment-records-getbindingvalue-n-s
   */
  override GetBindingValue(name: string, _strict: boolean): Value {
    const indirection = this.imports.get(name);
    // 3. The name is imported, so it is a live view of another module's variable.
    if (indirection !== undefined) {
      // 3.a-3.b. Find the exporting module's scope.
      const targetEnv = indirection.module.environment;
      // 3.c. That module is not linked yet: throw.
      if (targetEnv === undefined) throw uninitializedError(name);
      // 3.d. Read the variable there.
      return targetEnv.GetBindingValue(indirection.targetName, true);
    }
    const binding = this.bindings.get(name)!;
    // 4. The binding is in its dead zone, since its declaration has not run: throw.
    if (!binding.isInitialized) throw uninitializedError(name);
    // 5. Give the binding's value.
    return binding.value;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.5.3 https://tc39.es/ecma262/#sec-module-environment-records-hasthisbinding
   */
  override HasThisBinding(): this is ThisEnvironment {
    // 1. A module has its own `this`, so its code never gets the global object.
    return true;
  }

  /**
   * The `this` of a module's top level.
   * @spec 9.1.1.5.4 https://tc39.es/ecma262/#sec-module-environment-records-getthisbinding
   */
  GetThisBinding(): undefined {
    // 1. At the top level of a module, `this` is undefined.
    return undefined;
  }
}

/**
 * Points an imported name at its exporter.
 * @spec 9.1.1.5.5 https://tc39.es/ecma262/#sec-createimportbinding
 */
export function CreateImportBinding(
  envRecord: ModuleScope,
  name: string,
  targetModule: Indirection['module'],
  targetName: string,
): void {
  // 3. Create a constant that stands for the other module's variable.
  envRecord.CreateImmutableBinding(name, true);
  envRecord.InitializeBinding(name, undefined);
  envRecord.imports.set(name, { module: targetModule, targetName });
}
