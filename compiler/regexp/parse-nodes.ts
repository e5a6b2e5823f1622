/** The Parse Nodes of a pattern. Escapes are already reduced to the characters they stand for. */

export interface Pattern {
  readonly disjunction: Disjunction;
  readonly capturingGroupsCount: number;
  /** The numbers of the groups that bear each name, in order of first appearance. */
  readonly groupsByName: ReadonlyMap<string, readonly number[]>;
}

export type Disjunction = readonly Alternative[];
export type Alternative = readonly Term[];
export type Term = Assertion | Atom | QuantifiedTerm;

export type Assertion =
  | { readonly type: 'Anchor'; readonly edge: 'start' | 'end' }
  | { readonly type: 'WordBoundary'; readonly negated: boolean }
  | {
      readonly type: 'Lookaround';
      readonly behind: boolean;
      readonly negated: boolean;
      readonly body: Disjunction;
    };

export interface QuantifiedTerm {
  readonly type: 'Quantified';
  /** An assertion only where Annex B lets a lookahead be quantified. */
  readonly atom: Atom | Assertion;
  readonly quantifier: Quantifier;
  /** How many groups open before the atom, and how many inside it. */
  readonly parenIndex: number;
  readonly parenCount: number;
}

export interface Quantifier {
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export type Atom =
  | Character
  | CharacterClass
  | CharacterClassEscape
  | { readonly type: 'Dot' }
  | { readonly type: 'CapturingGroup'; readonly number: number; readonly body: Disjunction }
  | {
      readonly type: 'Group';
      readonly addModifiers: string;
      readonly removeModifiers: string;
      readonly body: Disjunction;
    }
  | Backreference;

export interface Backreference {
  readonly type: 'Backreference';
  /** The groups it may mean: several if they share a name. Filled in once all are known. */
  groups: readonly number[];
}

export interface Character {
  readonly type: 'Character';
  readonly value: number;
}

export interface CharacterClass {
  readonly type: 'CharacterClass';
  readonly negated: boolean;
  readonly operation: 'union' | 'intersection' | 'subtraction';
  readonly operands: readonly ClassOperand[];
}

export type ClassAtom = Character | CharacterClassEscape;

export type ClassOperand =
  | ClassAtom
  | CharacterClass
  | { readonly type: 'ClassRange'; readonly from: ClassAtom; readonly to: ClassAtom }
  | { readonly type: 'ClassStrings'; readonly strings: readonly (readonly number[])[] };

export type CharacterClassEscape =
  | { readonly type: 'ClassEscape'; readonly letter: 'd' | 's' | 'w'; readonly negated: boolean }
  | PropertyEscape;

export interface PropertyEscape {
  readonly type: 'PropertyEscape';
  readonly negated: boolean;
  /** What stands before the `=`, if there is one. */
  readonly name: string | undefined;
  readonly value: string;
}
