// What printing costs, so that it is under the same limits as the program that asks for it.
import { chargeBytes, chargeSteps, type JSObject } from '../../../abstract-ops/index.ts';

const CHARACTERS_PER_STEP = 4;

/** For a text that is about to be made or scanned. */
export function chargeForText(length: number): void {
  chargeSteps(Math.ceil(length / CHARACTERS_PER_STEP));
  chargeBytes(length);
}

/** For the names that are looked up along an object's prototype chain. */
export function chargeForPrototypes(obj: JSObject): void {
  for (let link: JSObject | null = obj; link !== null; link = link.shape.prototype) chargeSteps(1);
}
