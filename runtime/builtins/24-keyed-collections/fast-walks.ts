// `forEach` of a Map or a Set as a walk.
import type { Arguments, JSObject, ObjectKind, Steps } from '../../../abstract-ops/index.ts';
import type { Walk, WalkMethod } from '../walks.ts';
import { Map_prototype_forEach, MapKind } from './24.1-map.ts';
import { Set_prototype_forEach } from './24.2-set/24.2-set.ts';
import { SetKind } from './24.2-set/24.2.1-set-operations.ts';
import type { Cursor, EntryList } from './entry-list.ts';

class CollectionWalk implements Walk {
  readonly result = undefined;
  private readonly collection: JSObject;
  private readonly cursor: Cursor;

  constructor(collection: JSObject<EntryList>) {
    this.collection = collection;
    this.cursor = collection.data.cursor();
  }

  nextArguments(): Arguments | undefined {
    const { collection } = this;
    const entry = this.cursor.next();
    return entry && [collection.kind === MapKind ? entry.value : entry.key, entry.key, collection];
  }

  accept(): void {}
}

function forEachOf(kind: ObjectKind<EntryList>, steps: Steps): WalkMethod {
  return {
    steps,
    takesThisArg: true,
    tryStart: (receiver) =>
      receiver.kind === kind ? new CollectionWalk(receiver as JSObject<EntryList>) : undefined,
  };
}

export function collectionWalks(): WalkMethod[] {
  return [forEachOf(MapKind, Map_prototype_forEach), forEachOf(SetKind, Set_prototype_forEach)];
}
