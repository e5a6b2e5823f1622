// Everything that passes between the host and one realm goes through here.
import { type RealmRecord, ThrowCompletion, type Value } from '../../abstract-ops/index.ts';
import { Calls } from './calls.ts';
import { CopyToGuest } from './copy-to-guest.ts';
import { CopyToHost } from './copy-to-host.ts';
import { Exceptions } from './exceptions.ts';
import { Functions } from './functions.ts';
import { Counterparts } from './counterparts.ts';
import type { RealmOptions } from './options.ts';
import { Promises } from './promises.ts';

/** Its methods are for use inside the realm, under the budget of the call in progress. */
export class Boundary {
  readonly calls: Calls;
  readonly counterparts = new Counterparts();
  readonly exceptions = new Exceptions(this);
  readonly functions = new Functions(this);
  readonly promises = new Promises(this);

  constructor(record: RealmRecord, options: RealmOptions) {
    this.calls = new Calls(record, options, this.exceptions);
  }

  toGuest(value: unknown): Value {
    return new CopyToGuest(this).copyAll([value])[0];
  }

  toHost(value: Value): unknown {
    return new CopyToHost(this).copyAll([value])[0];
  }

  /** Runs host code for the guest. Whatever it throws, the guest gets a copy. */
  callHost<Result>(steps: () => Result): Result {
    let result: Result;
    try {
      result = steps();
    } catch (caught) {
      this.calls.throwIfStopped();
      throw caught instanceof ThrowCompletion ? caught : this.exceptions.toGuest(caught);
    }
    // The host may have caught the LimitError of a call back into the guest.
    this.calls.throwIfStopped();
    return result;
  }
}
