// V8 optimizes a function for what it has seen so far. When the dispatch loop first reaches another
// case, or a field that was never written is, V8 throws the optimized code away, and a program of a
// second or two can lose it ten times. So before the first large program, a small one shows V8 all that.
import {
  agent,
  AgentRecord,
  type CompiledFunction,
  type RealmRecord,
  runInRealm,
  withoutCharge,
} from '../../abstract-ops/index.ts';
import { SourceText } from '../../compiler/index.ts';
import { evaluateScript, ParseScript } from '../programs/16.1-scripts.ts';
import { announceChangingFields } from '../vm/changing-fields.ts';

/** In code units. A shorter program uses few of the loop's cases, and would not win the time back. */
const MIN_LENGTH = 8192;

/** It takes every case of the loop, with integers, fractions and other values. It gives one of its functions. */
const REHEARSAL = `
  var global = 0;
  (function () {
    let outer = 0;
    const typed = new Float64Array(2);
    function Point(x) { this.x = x; }
    Point.prototype.getX = function () { return this.x; };
    function Other() { return {}; }
    function* generator() { yield 1; }

    function compute(x, y, t) {
      t = [x + y, x - y, x * y, x / y, x % y, x << y, x >> y, x >>> y, x & y, x | y, x ^ y, -x, ~x, +x];
      t = x; t++; t = x; t--;
    }

    function compare(x, y) {
      switch (x) { case 1: case 2: case 3: case 4: case 5: case 'a': }
      return [x < y, x <= y, x > y, x >= y, x == y, x === y, !x, x ?? y, x == null, x === null,
        x === undefined, typeof x === 'string', typeof x === 'function'];
    }

    function access(x, object, list, t) {
      const point = new Point(x);
      point.x = point.getX();
      object.key = object.key;
      t = {};
      t.a = t.b = t.c = t.d = t.e = t.f = new Other();
      list[0] = list[1];
      list[0] += list[x];
      [x][x] = typed[0] = typed[1];
      return [object.length, list.length, 'a'.length, 'a'.slice];
    }

    function rehearse(x, y, object, list) {
      let own = x;
      (() => { outer = global = own = global; { let inner = 1; (() => inner + outer)(); } })();
      compute(x, y);
      compare(x, y);
      compare(object, object);
      compare(object, null);
      compare(null, object);
      access(x, object, list);
      for (const item of generator()) [item].map((each) => each);
      try { null.x; } catch {}
    }

    for (let turn = 0; turn < 3; turn++) {
      rehearse(1, 2, { key: 1 }, [1, 2]);
      rehearse(1.5, 2.5, [], [1, 2, , 3]);
      rehearse('a', 'a', { other: 1, key: 1 }, [1, 2]);
      rehearse(undefined, null, rehearse, [1, 2]);
      rehearse(3e9, 3e9, Object(1), [1, 2]);
      rehearse(true, true, { get key() {} }, [1, 2]);
    }

    let text = 'a'.repeat(300);
    for (let turn = 0; turn < 3; turn++) (text += 'a').slice(-2);
    return rehearse;
  })();`;

/** V8 forgets what it knows of a class when the last instance goes, so the realm is kept. */
let stage: RealmRecord | undefined;

/** Runs the rehearsal, once in a process, in a realm of its own and at no call's expense. */
export function rehearseFor(
  source: SourceText,
  createRealm: (agent: AgentRecord) => RealmRecord,
): void {
  if (stage !== undefined || source.text.length < MIN_LENGTH || !agent.fastPaths) return;
  const { meter } = agent;
  agent.meter = null;
  try {
    withoutCharge(() => {
      const realm = (stage = createRealm(new AgentRecord('interpreter')));
      const script = new SourceText(REHEARSAL, 'rehearsal');
      const func = runInRealm(realm, () => evaluateScript(ParseScript(script, realm)));
      announceChangingFields(func as CompiledFunction);
    });
  } finally {
    agent.meter = meter;
  }
}
