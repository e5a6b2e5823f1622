// An exotic object: a read-only view of a host Map, whose entries appear as properties.
import { Realm } from 'gloss262';
import {
  CreateDataPropertyOrThrow,
  MakeBasicObject,
  ObjectKind,
  runSteps,
} from 'gloss262/abstract-ops';

// `data` holds the internal slots. The methods left out are the ordinary ones, so [[Get]], [[Set]]
// and [[HasProperty]] work through the [[GetOwnProperty]] given here.
const MapViewKind = new ObjectKind('MapView', {
  getOwnProperty(view, key) {
    const { entries } = view.data;
    if (!entries.has(key)) return undefined;
    // A property that can change or vanish has to be configurable.
    return { value: entries.get(key), writable: false, enumerable: true, configurable: true };
  },
  ownPropertyKeys: (view) => [...view.data.entries.keys()],
  defineOwnProperty: () => false,
  delete: (view, key) => !view.data.entries.has(key),
  // The host may add entries at any time.
  preventExtensions: () => false,
});

const settings = new Map([['theme', 'dark']]);
const realm = new Realm();
runSteps(realm, (record) => {
  const prototype = record.intrinsic('%Object.prototype%');
  const view = MakeBasicObject(MapViewKind, { entries: settings }, prototype);
  CreateDataPropertyOrThrow(record.globalObject, 'settings', view);
});

console.log(realm.evaluate('settings.theme')); // dark
settings.set('size', 12);
console.log(realm.evaluate('JSON.stringify(settings)')); // {"theme":"dark","size":12}
console.log(realm.evaluate('Reflect.set(settings, "size", 14)')); // false
console.log(realm.evaluate('"colour" in settings')); // false
