// For the project's own tests.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { bundleExplainer } from '../../runtime/packaging/bundle.ts';
import { TestCommand } from '../../runtime/packaging/test-command.ts';
import type * as entry from '../../runtime/explain/index.ts';
import { withProbes } from './plan.ts';

export interface TracedBuild {
  command: TestCommand;
  library: typeof entry;
}

/** Call at the top of a test file: builds the traced engine for that file's tests. */
export function useTracedBuild(): TracedBuild {
  const build = {} as TracedBuild;
  beforeAll(async () => {
    build.command = await TestCommand.build();
    const dist = join(build.command.folder, 'dist');
    build.command.write({ 'dist/package.json': '{ "type": "module" }' });
    await bundleExplainer(dist, withProbes());
    // Vitest would transform the bundle again, unless Node itself is asked to import it.
    const { tsImport } = await import('tsx/esm/api');
    build.library = await tsImport(
      pathToFileURL(join(dist, 'explain-node.js')).href,
      import.meta.url,
    );
  });
  afterAll(() => build.command.remove());
  return build;
}

/** Every node of a trace, in the order in which they began. */
export function nodesOf(nodes: readonly entry.TraceNode[]): entry.TraceNode[] {
  return nodes.flatMap((node) => [node, ...nodesOf(node.children)]);
}
