import type { JSObject } from './6.1.7-object-type.ts';
import type { IteratorRecord } from './7.4-iterator-operations.ts';
import { NewGlobalEnvironment } from './9.1-environment-records/9.1.2-operations.ts';
import type { GlobalEnvironment } from './9.1-environment-records/9.1.1.4-global.ts';
import { runInRealm } from './9.4-execution-contexts.ts';
import { type AgentRecord, withoutCharge } from './9.6-agents.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { AddRestrictedFunctionProperties } from './10.2-function-objects/10.2.4-restricted-properties.ts';
import { defineProperties, type PropertyDefinition } from './18-built-in-objects.ts';
import type { TimeZoneDatabase } from './21.4.1-time-zones.ts';
import { arrayShape } from './storage/allocation.ts';
import { storage_invalidate_caches, storage_put } from './storage/properties.ts';
import type { Shape } from './storage/shape.ts';
import type { CalendarLibrary } from './temporal/calendar-library.ts';

/** The spec's name for an intrinsic, such as `%Array.prototype%`. */
export type IntrinsicName = `%${string}%`;

/** How to make one intrinsic. It is registered between the two steps, so cycles are harmless. */
export interface IntrinsicDefinition {
  create(realm: RealmRecord): JSObject;
  properties(): PropertyDefinition[];
  /** Runs last, for the rare intrinsic that needs more than properties. */
  finish?(obj: JSObject): void;
}

export type IntrinsicDefinitions = Readonly<Record<IntrinsicName, IntrinsicDefinition>>;

/** The built-ins that a realm is made from. They live in the layers above this one. */
export interface StandardLibrary {
  readonly intrinsics: IntrinsicDefinitions;
  /** @internal */
  readonly timeZones: TimeZoneDatabase;
  /** @internal */
  readonly calendars: CalendarLibrary;
  globalProperties(global: JSObject): PropertyDefinition[];
  createAsyncFromSyncIterator(syncIteratorRecord: IteratorRecord): IteratorRecord;
}

export class RealmRecord {
  /** @internal */
  readonly agent: AgentRecord;
  /** @internal */
  readonly library: StandardLibrary;
  globalObject!: JSObject;
  /** @internal */
  globalEnv!: GlobalEnvironment;
  /**
   * The most used intrinsics, within reach without a lookup.
   * @internal
   */
  objectPrototype!: JSObject;
  /** @internal */
  functionPrototype!: JSObject;
  /** @internal */
  arrayShape!: Shape;
  private readonly intrinsics = new Map<IntrinsicName, JSObject>();
  private readonly locals = new Map<unknown, object>();

  /** @internal */
  constructor(agent: AgentRecord, library: StandardLibrary) {
    this.agent = agent;
    this.library = library;
  }

  /** Intrinsics are made on first use, which is what makes a realm cheap. */
  intrinsic(name: IntrinsicName): JSObject {
    return this.intrinsics.get(name) ?? this.createWhole(name);
  }

  /**
   * State that one part of the engine keeps for each realm. `create` is also its key.
   * @internal
   */
  local<State extends object>(create: (realm: RealmRecord) => State): State {
    // Probe around: unseen()
    let state = this.locals.get(create) as State | undefined;
    if (state === undefined) {
      state = create(this);
      this.locals.set(create, state);
    }
    return state;
  }

  /** Intrinsics refer to each other, so a limit must not stop the making of one halfway. */
  private createWhole(name: IntrinsicName): JSObject {
    // Probe around: unseen()
    return withoutCharge(() => this.createIntrinsic(name));
  }

  private createIntrinsic(name: IntrinsicName): JSObject {
    const definition: IntrinsicDefinition | undefined = this.library.intrinsics[name];
    if (definition === undefined) throw new Error(`There is no intrinsic named ${name}`);
    const obj = definition.create(this);
    this.intrinsics.set(name, obj);
    try {
      defineProperties(obj, definition.properties(), this);
      definition.finish?.(obj);
    } catch (error) {
      // The host's stack ran out. A later use must not find half an object.
      this.intrinsics.delete(name);
      throw error;
    }
    return obj;
  }
}

/**
 * Makes a realm. The embedder adds its own globals afterwards.
 * @spec 9.3.1 https://tc39.es/ecma262/#sec-initializehostdefinedrealm
 */
export function InitializeHostDefinedRealm(
  agent: AgentRecord,
  library: StandardLibrary,
): RealmRecord {
  // 1. Make a new realm, which belongs to this agent.
  const realm = new RealmRecord(agent, library);
  // 2. Make the intrinsics that all others rest on. The rest are made on first use.
  CreateIntrinsics(realm);
  // 3-4. Never: the realm has its agent already, and template objects are kept with their call sites.
  // 5-8. Prepare a context for the realm, with no function, script or module.
  return runInRealm(realm, () => {
    // 9. Host: the context is the running one for as long as this callback runs.
    // 10-10.a. Never: this host has no special object to serve as the global object.
    // 11.a. Make an ordinary object to be the global object.
    const global = OrdinaryObjectCreate(realm.objectPrototype);
    // 12-12.a. Never: this host has no other object to serve as the global `this`.
    // 13.a. The global object is also the top-level `this`.
    const thisValue = global;
    // 14. Store the global object in the realm.
    realm.globalObject = global;
    // 15. Make the global scope.
    realm.globalEnv = NewGlobalEnvironment(global, thisValue);
    // 16. Define the standard globals.
    SetDefaultGlobalBindings(realm);
    // 17. Host: whoever asked for the realm adds any further globals.
    return realm;
  });
}

/**
 * Makes the intrinsics that cannot wait for their first use.
 * @spec 9.3.2 https://tc39.es/ecma262/#sec-createintrinsics
 */
export function CreateIntrinsics(realm: RealmRecord): void {
  // 1-2. Make the prototypes of objects, functions and arrays. Other intrinsics are made on first use.
  realm.objectPrototype = realm.intrinsic('%Object.prototype%');
  realm.functionPrototype = realm.intrinsic('%Function.prototype%');
  realm.arrayShape = arrayShape(realm.intrinsic('%Array.prototype%'));
  // 3. Make `caller` and `arguments` throw on Function.prototype.
  AddRestrictedFunctionProperties(realm.functionPrototype, realm);
}

/**
 * Puts the standard globals on the global object.
 * @spec 9.3.3 https://tc39.es/ecma262/#sec-setdefaultglobalbindings
 */
export function SetDefaultGlobalBindings(realm: RealmRecord): void {
  // 1. Take the realm's global object.
  const global = realm.globalObject;
  const definitions = realm.library.globalProperties(global);
  // No other object will have these properties, so keep them out of the shape tree.
  storage_invalidate_caches(global);
  // 2. Go through the standard globals.
  for (const definition of definitions) {
    // 2.a. Take the global's name.
    const name = definition.key;
    // 2.b. Prepare its value. An intrinsic is made only when the property is first read.
    const contents = definition.create(realm);
    // 2.c. Define it on the global object.
    storage_put(global, name, contents, definition.attributes);
  }
}
