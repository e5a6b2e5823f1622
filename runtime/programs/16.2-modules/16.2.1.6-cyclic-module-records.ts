import {
  type AbstractModuleRecord,
  type Environment,
  type ExportResolution,
  type JSObject,
  KeyMap,
  type RealmRecord,
  type ResolveSet,
  type ThrowCompletion,
} from '../../../abstract-ops/index.ts';
import type { ModuleRequest } from '../../../compiler/parser/16.2-module-entries.ts';
import type {
  PromiseCapability,
  PromiseObject,
} from '../../builtins/27-control-abstraction/index.ts';
import type { LoadedModules, ModuleRecord, Referrer } from './16.2.1.5-abstract-module-records.ts';

export type ModuleStatus =
  'new' | 'unlinked' | 'linking' | 'linked' | 'evaluating' | 'evaluating-async' | 'evaluated';

/**
 * A module that can import others, and so be part of a cycle. Linking and evaluation both search
 * the graph depth first, and move each cycle to its next status as a whole. The steps of the three
 * phases are in the files numbered 16.2.1.6.1.
 */
export abstract class CyclicModuleRecord implements ModuleRecord, Referrer {
  abstract readonly realm: RealmRecord;
  abstract readonly filename: string;
  abstract readonly requestedModules: readonly ModuleRequest[];
  abstract readonly hasTLA: boolean;
  abstract environment: Environment | undefined;
  namespace: JSObject | undefined = undefined;
  status: ModuleStatus = 'new';
  evaluationError: ThrowCompletion | undefined = undefined;
  /** The earliest module of the current search that this one is known to reach. */
  dfsAncestorIndex = 0;
  readonly loadedModules: LoadedModules = new KeyMap();
  /** The first module of its cycle that evaluation came to, which is the last to finish. */
  cycleRoot: CyclicModuleRecord | undefined = undefined;
  /** Its place in the queue, while it awaits or waits for a module that does. */
  asyncEvaluationOrder: number | 'unset' | 'done' = 'unset';
  topLevelCapability: PromiseCapability | undefined = undefined;
  /** The importers that are waiting for it. */
  readonly asyncParentModules: CyclicModuleRecord[] = [];
  pendingAsyncDependencies = 0;

  abstract LoadRequestedModules(): PromiseObject;
  abstract Link(): void;
  abstract Evaluate(): PromiseObject;
  abstract GetExportedNames(exportStarSet?: Set<AbstractModuleRecord>): readonly string[];
  abstract ResolveExport(exportName: string, resolveSet?: ResolveSet): ExportResolution;
  abstract InitializeEnvironment(): void;
  abstract ExecuteModule(capability?: PromiseCapability): void;
}
