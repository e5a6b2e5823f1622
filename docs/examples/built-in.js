// A built-in written as the specification would: Array.prototype.count(predicate).
import { Realm } from 'gloss262';
import {
  Call,
  CreateBuiltinFunction,
  CreateNonEnumerableDataPropertyOrThrow,
  Get,
  IsCallable,
  LengthOfArrayLike,
  runSteps,
  ToBoolean,
  ToObject,
  typeError,
} from 'gloss262/abstract-ops';

function Array_prototype_count(thisValue, predicate) {
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  if (!IsCallable(predicate)) throw typeError('count needs a function');
  let count = 0;
  for (let k = 0; k < length; k++) {
    const value = Get(obj, String(k));
    if (ToBoolean(Call(predicate, undefined, [value, k, obj]))) count++;
  }
  return count;
}

const realm = new Realm({ limits: { steps: 100_000 } });
runSteps(realm, (record) => {
  const count = CreateBuiltinFunction(Array_prototype_count, 1, 'count');
  CreateNonEnumerableDataPropertyOrThrow(record.intrinsic('%Array.prototype%'), 'count', count);
});

console.log(realm.evaluate('[1, 2, 3].count((n) => n % 2)')); // 2
console.log(realm.evaluate('try { [].count() } catch (e) { e instanceof TypeError }')); // true

// Get and Call count steps, so the realm's limits hold inside the new method.
try {
  realm.evaluate('[].count.call({ length: Infinity }, Boolean)');
} catch (error) {
  console.log(error.limit); // steps
}
