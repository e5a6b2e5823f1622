import { GetImportedModule } from './16.2.1-imported-modules.ts';
import type { ModuleRecord } from './16.2.1.5-abstract-module-records.ts';
import { CyclicModuleRecord } from './16.2.1.6-cyclic-module-records.ts';

/**
 * Connects every import in a loaded graph to the variable that it names. No guest code runs.
 * @spec 16.2.1.6.1.2 https://tc39.es/ecma262/#sec-moduledeclarationlinking
 */
export function Link(module: CyclicModuleRecord): void {
  // The text asserts this, but an embedder could get it wrong.
  if (module.status === 'new')
    throw new Error(`Cannot link ${module.filename} before its imports have been loaded`);
  // 2. Start a stack of the modules whose cycle is not complete yet.
  const stack: CyclicModuleRecord[] = [];
  try {
    // 3. Link the graph, dependencies first.
    InnerModuleLinking(module, stack, 0);
  } catch (caught) {
    // 4. Linking failed. The modules whose cycle was complete stay linked.
    const incomplete = stack;
    // 4.a. Take each module whose cycle was not complete.
    for (const requiredModule of incomplete) {
      // 4.a.ii. Mark it as unlinked again.
      requiredModule.status = 'unlinked';
    }
    // 4.c. Throw the error, which is not remembered.
    throw caught;
  }
}

/**
 * Links one module and what it imports. Returns the next free index of the search.
 * @spec 16.2.1.6.1.2.1 https://tc39.es/ecma262/#sec-InnerModuleLinking
 */
function InnerModuleLinking(
  module: ModuleRecord,
  stack: CyclicModuleRecord[],
  index: number,
): number {
  // 1. The module is of a sort that has no imports, such as JSON.
  if (!(module instanceof CyclicModuleRecord)) {
    // 1.a. Let the module link itself.
    module.Link();
    // 1.b. It takes no number in the search.
    return index;
  }
  // 2-2.a. The module is linked already, or is being linked further up: leave it.
  if (module.status !== 'unlinked') return index;
  // 4. Mark the module as being linked, which is what ends a cycle.
  module.status = 'linking';
  // 5. Give it the next number in the search.
  const moduleIndex = index;
  // 6. So far, the earliest module that it is known to reach is itself.
  module.dfsAncestorIndex = index;
  // 7. That number is now taken.
  index++;
  // 8. Keep the module on the stack until its cycle is complete.
  stack.push(module);
  // 9. Take its imports in source order.
  for (const request of module.requestedModules) {
    // 9.a. Get the module that loading found for this import.
    const requiredModule = GetImportedModule(module, request);
    // 9.b. Link that module first.
    index = InnerModuleLinking(requiredModule, stack, index);
    // 9.c. The imported module is of a sort that can be in a cycle.
    if (requiredModule instanceof CyclicModuleRecord) {
      // 9.c.iii-9.c.iii.1. It is still being linked, so the two are in one cycle: note how far back that reaches.
      if (requiredModule.status === 'linking') {
        module.dfsAncestorIndex = Math.min(
          module.dfsAncestorIndex,
          requiredModule.dfsAncestorIndex,
        );
      }
    }
  }
  // 10. Make the module's scope and bind its imports. A missing or ambiguous name throws.
  module.InitializeEnvironment();
  // 13. The module reaches no earlier one, so it is the root of a cycle, perhaps of itself alone.
  if (module.dfsAncestorIndex === moduleIndex) {
    // 13.a. The cycle is still on the stack.
    let done = false;
    // 13.b. Take modules off the stack, down to the root.
    while (!done) {
      // 13.b.i-13.b.ii. Take the top module off the stack.
      const requiredModule = stack.pop()!;
      // 13.b.iv. Mark that module as linked.
      requiredModule.status = 'linked';
      // 13.b.v. That was the root: the whole cycle is linked.
      if (requiredModule === module) done = true;
    }
  }
  // 14. Return the next free number of the search.
  return index;
}
