// Keeps track of what a program has declared so far. Its names come from a small pool, so that they
// shadow each other often, and yet none may be declared twice where that is an early error.
import { words } from './grammar.ts';

const VARIABLES = words('a a a b b b c c f');
const FUNCTIONS = words('f f f g g a');

/** Picks one of the names, or makes one up if there are none. */
type Choose = (names: string[]) => string;

export class Scope {
  readonly #lexical = new Set<string>();
  /** The parameters, and the `var`s of this scope and of the blocks in it. */
  readonly #variables = new Set<string>();
  readonly #blockFunctions = new Set<string>();
  /** This scope and those around it, as far as the nearest function, script or `eval`. */
  readonly #chain: Scope[];
  #latest = 'f';

  /** A block is given the scope around it. */
  constructor(outer?: Scope) {
    this.#chain = outer ? [this, ...outer.#chain] : [this];
  }

  /** Draws from one of the rules for names, or gives undefined for any other rule. */
  draw(rule: string, choose: Choose): string | undefined {
    switch (rule) {
      case 'lexicalName':
        return this.#declareOnce(VARIABLES, this.#lexical, choose);
      case 'parameterName':
        return this.#declareOnce(VARIABLES, this.#variables, choose);
      case 'varName':
        return this.#hoist(VARIABLES, choose);
      case 'functionName':
        return this.#chain.length === 1
          ? this.#hoist(FUNCTIONS, choose)
          : this.#declareBlockFunction(choose);
      case 'latestName':
        return this.#latest;
      default:
        return undefined;
    }
  }

  #declareOnce(pool: string[], names: Set<string>, choose: Choose): string {
    const isFree = (name: string): boolean =>
      !this.#lexical.has(name) && !this.#variables.has(name);
    this.#latest = choose(pool.filter(isFree));
    names.add(this.#latest);
    return this.#latest;
  }

  #hoist(pool: string[], choose: Choose): string {
    const isFree = (name: string): boolean =>
      this.#chain.every((scope) => !scope.#lexical.has(name));
    this.#latest = choose(pool.filter(isFree));
    for (const scope of this.#chain) scope.#variables.add(this.#latest);
    return this.#latest;
  }

  // Node hoists a function out of a block even past another of the same name in a block around it,
  // which step 32.a.i.2 of 10.2.11 forbids. So no two in the blocks of one function share a name.
  #declareBlockFunction(choose: Choose): string {
    const taken = this.#chain.at(-1)!.#blockFunctions;
    const pool = FUNCTIONS.filter((name) => !taken.has(name));
    const name = this.#declareOnce(pool, this.#lexical, choose);
    taken.add(name);
    return name;
  }
}
