/** The Parse Nodes of a pattern. An escape comes with the character that it stands for. */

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
  | Lookaround;

export interface Lookaround {
  readonly type: 'Lookaround';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Disjunction;
}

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
  /** Which QuantifierPrefix it was written with. */
  readonly prefix: '*' | '+' | '?' | '{n}' | '{n,}' | '{n,m}';
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export type Atom =
  | Character
  | CharacterClass
  | CharacterClassEscape
  | { readonly type: 'Dot' }
  | CapturingGroup
  | Group
  | Backreference;

export interface CapturingGroup {
  readonly type: 'CapturingGroup';
  readonly number: number;
  readonly body: Disjunction;
}

export interface Group {
  readonly type: 'Group';
  readonly addModifiers: string;
  /** What stands after the `-`, if there is one. */
  readonly removeModifiers: string | undefined;
  readonly body: Disjunction;
}

export interface Backreference {
  readonly type: 'Backreference';
  /** Whether it is written `\k<name>`, and not with a number. */
  readonly isNamed: boolean;
  /** The groups it may mean: several if they share a name. Filled in once all are known. */
  groups: readonly number[];
}

export interface Character {
  readonly type: 'Character';
  readonly value: number;
  /** How it is written, which tells the production that it comes from. */
  readonly text: string;
}

export interface CharacterClass {
  readonly type: 'CharacterClass';
  readonly negated: boolean;
  readonly operation: 'union' | 'intersection' | 'subtraction';
  readonly operands: readonly ClassOperand[];
}

export type ClassAtom = Character | CharacterClassEscape;

export type ClassOperand = ClassAtom | CharacterClass | ClassRange | ClassStrings;

export interface ClassRange {
  readonly type: 'ClassRange';
  readonly from: ClassAtom;
  readonly to: ClassAtom;
}

export interface ClassStrings {
  readonly type: 'ClassStrings';
  readonly strings: readonly ClassString[];
}

export type ClassString = readonly Character[];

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
