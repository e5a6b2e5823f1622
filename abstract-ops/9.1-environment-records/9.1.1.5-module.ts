import type { Value } from '../6.1-language-types.ts';
import type { Environment, ThisEnvironment } from './9.1.1-environment.ts';
import { DeclarativeEnvironment } from './9.1.1.1-declarative.ts';
import { uninitializedError } from './binding-errors.ts';

/** Where an imported name really lives. In a cycle the module may not have its scope yet. */
export interface Indirection {
  readonly module: { readonly environment: Environment | undefined };
  readonly targetName: string;
}

/** The top-level scope of a module. */
export class ModuleEnvironment extends DeclarativeEnvironment implements ThisEnvironment {
  readonly imports = new Map<string, Indirection>();

  /**
   * Reads one of the module's own bindings, or the current value of one that it imports.
   * @spec 9.1.1.5.1 https://tc39.es/ecma262/#sec-module-environment-records-getbindingvalue-n-s
   */
  override GetBindingValue(name: string, strict: boolean): Value {
    const indirection = this.imports.get(name);
    // 3. Imports are live views, not copies.
    if (indirection !== undefined) {
      // 3.a-3.b. Re-exports were followed at link time.
      const targetEnv = indirection.module.environment;
      // 3.c. Not linked yet.
      if (targetEnv === undefined) throw uninitializedError(name);
      // 3.d. The exporter's dead zone applies.
      return targetEnv.GetBindingValue(indirection.targetName, true);
    }
    // 4-5. As in any other scope.
    return super.GetBindingValue(name, strict);
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.5.3 https://tc39.es/ecma262/#sec-module-environment-records-hasthisbinding
   */
  override HasThisBinding(): this is ThisEnvironment {
    // 1. So that it never reaches the global object.
    return true;
  }

  /**
   * The `this` of a module's top level.
   * @spec 9.1.1.5.4 https://tc39.es/ecma262/#sec-module-environment-records-getthisbinding
   */
  GetThisBinding(): undefined {
    // 1. Always.
    return undefined;
  }
}

/**
 * Points an imported name at its exporter. The compiler has already made it an immutable binding.
 * @spec 9.1.1.5.5 https://tc39.es/ecma262/#sec-createimportbinding
 */
export function CreateImportBinding(
  envRecord: ModuleEnvironment,
  name: string,
  targetModule: Indirection['module'],
  targetName: string,
): void {
  // 3-4. The slot is never read, but must not look like a dead zone to an assignment.
  envRecord.imports.set(name, { module: targetModule, targetName });
  envRecord.InitializeBinding(name, undefined);
}
