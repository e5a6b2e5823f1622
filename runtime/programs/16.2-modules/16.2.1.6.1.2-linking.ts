import { GetImportedModule } from './16.2.1-imported-modules.ts';
import type { ModuleRecord } from './16.2.1.5-abstract-module-records.ts';
import { CyclicModuleRecord } from './16.2.1.6-cyclic-module-records.ts';

/**
 * Connects every import in a loaded graph to the variable that it names. No guest code runs.
 * @spec 16.2.1.6.1.2 https://tc39.es/ecma262/#sec-moduledeclarationlinking
 */
export function Link(module: CyclicModuleRecord): void {
  // 1. The embedder could get this wrong.
  if (module.status === 'new')
    throw new Error(`Cannot link ${module.filename} before its imports have been loaded`);
  // 2. The modules whose cycle is not complete yet.
  const stack: CyclicModuleRecord[] = [];
  try {
    // 3. Dependencies first.
    InnerModuleLinking(module, stack, 0);
  } catch (caught) {
    // 4-4.c. Those that were complete stay linked. The error is not remembered.
    for (const requiredModule of stack) requiredModule.status = 'unlinked';
    throw caught;
  }
  // 7. Ready to evaluate.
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
  // 1-1.b. A leaf.
  if (!(module instanceof CyclicModuleRecord)) {
    module.Link();
    return index;
  }
  // 2-2.a. Done before, or under way further up.
  if (module.status !== 'unlinked') return index;
  // 4. This is what ends a cycle.
  module.status = 'linking';
  // 5-7. So far it is known to reach only itself.
  const moduleIndex = index++;
  module.dfsAncestorIndex = moduleIndex;
  // 8. Until its cycle is complete.
  stack.push(module);
  // 9. In source order.
  for (const request of module.requestedModules) {
    // 9.a. Loading has found it.
    const requiredModule = GetImportedModule(module, request);
    // 9.b. Depth first.
    index = InnerModuleLinking(requiredModule, stack, index);
    // 9.c-9.c.iii.1. Still on the stack, so the two are in one cycle.
    if (requiredModule instanceof CyclicModuleRecord && requiredModule.status === 'linking') {
      module.dfsAncestorIndex = Math.min(module.dfsAncestorIndex, requiredModule.dfsAncestorIndex);
    }
  }
  // 10. Throws if an imported name is missing or ambiguous.
  module.InitializeEnvironment();
  // 13. It reaches nothing earlier, so it is the root of a cycle, perhaps of one module.
  if (module.dfsAncestorIndex === moduleIndex) {
    // 13.a-13.b. The cycle is the top of the stack, from the root up.
    for (const requiredModule of stack.splice(stack.lastIndexOf(module))) {
      requiredModule.status = 'linked';
    }
  }
  // 14. For the next sibling.
  return index;
}
