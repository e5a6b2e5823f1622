// Leaving code early: `break`, `continue` and `return` through scopes and clean-up code.
import { HiddenName } from '../../abstract-ops/index.ts';
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { THIS_REGISTER } from '../bytecode/code.ts';
import { CompletionKind, Op } from '../bytecode/opcodes.ts';
import type { Generator } from './generator.ts';
import { peekHidden } from './variables.ts';

/** A statement that `break` or `continue` can name. */
export interface JumpTarget {
  readonly type: 'target';
  readonly labels: readonly string[];
  /** Whether a `break` without a label means it. */
  readonly isBreakable: boolean;
  readonly onBreak?: Label;
  readonly onContinue?: Label;
}

/** Code that must run however its region is left. */
interface Guard {
  readonly type: 'guard';
  /** For the exception, or the value being returned. */
  readonly value: Register;
  /** For each way out that the region uses, where its jumps go for now. */
  readonly exits: Map<Exit, Label>;
}

export type Control = JumpTarget | Guard | { readonly type: 'environment' };

/** Where control is going: a label of an enclosing `JumpTarget`, or out of the function. */
type Exit = Label | 'return';

export function emitJump(g: Generator, destination: Label): void {
  emitExit(g, destination, 0);
}

export function emitReturn(g: Generator, value: Source): void {
  emitExit(g, 'return', value);
}

function emitExit(g: Generator, exit: Exit, value: Source): void {
  let environments = 0;
  const popEnvironments = (): void => {
    for (; environments > 0; environments--) g.emit(Op.PopScope);
  };
  for (const control of g.controls.toReversed()) {
    if (control.type === 'environment') {
      environments++;
    } else if (control.type === 'guard') {
      if (exit === 'return') g.move(control.value, value);
      popEnvironments();
      if (!control.exits.has(exit)) control.exits.set(exit, new Label());
      return g.emit(Op.Jump, control.exits.get(exit)!);
    } else if (exit === control.onBreak || exit === control.onContinue) {
      popEnvironments();
      return g.emit(Op.Jump, exit);
    }
  }
  // The caller of a derived constructor looks for `this` in its register.
  if (g.func.kind === 'derived-constructor') g.move(THIS_REGISTER, peekHidden(g, HiddenName.this));
  g.emit(Op.Return, value);
}

export function withJumpTarget(
  g: Generator,
  target: Omit<JumpTarget, 'type'>,
  emit: () => void,
): void {
  g.controls.push({ type: 'target', ...target });
  emit();
  g.controls.pop();
}

/** Emits `body`, and returns the label, not yet placed, where its exceptions arrive in `register`. */
export function emitProtected(g: Generator, register: Register, body: () => void): Label {
  const start = g.offset;
  const onThrow = new Label();
  g.protectedDepth++;
  body();
  g.protectedDepth--;
  g.addHandler(start, onThrow, register, g.scopeDepth);
  return onThrow;
}

function emitGuardedRegion(g: Generator, body: () => void): Guard & { onThrow: Label } {
  const guard: Guard = { type: 'guard', value: g.allocateRegister(), exits: new Map() };
  g.controls.push(guard);
  const onThrow = emitProtected(g, guard.value, body);
  g.controls.pop();
  return { ...guard, onThrow };
}

/**
 * Emits `body` with short clean-up code on each abrupt way out, a copy for each. Reaching the end
 * of `body` runs none.
 */
export function emitWithCleanUp(
  g: Generator,
  body: () => void,
  cleanUp: (isThrowing: boolean) => void,
): void {
  const { value, exits, onThrow } = emitGuardedRegion(g, body);
  const end = new Label();
  g.emit(Op.Jump, end);
  for (const [exit, label] of exits) {
    g.place(label);
    cleanUp(false);
    emitExit(g, exit, value);
  }
  g.place(onThrow);
  cleanUp(true);
  g.emit(Op.Throw, value);
  g.place(end);
}

/**
 * Emits `body` and one copy of `finalizer`. Every way out of the body stores a completion record,
 * as a kind and a value in two registers, and after the finalizer that completion is resumed.
 */
export function emitWithFinalizer(
  g: Generator,
  body: () => void,
  finalizer: (kind: Register, value: Register) => void,
): void {
  const kind = g.allocateRegister();
  const { value, exits, onThrow } = emitGuardedRegion(g, body);
  const entries = [new Label(), onThrow, ...exits.values()];
  const start = new Label();
  entries.forEach((label, completionKind) => {
    g.place(label);
    g.loadConstant(kind, completionKind);
    g.emit(Op.Jump, start);
  });
  g.place(start);
  finalizer(kind, value);

  const resumptions = entries.map(() => new Label());
  const kinds = entries.map((_, completionKind) => g.constantIndex(completionKind));
  g.emit(Op.Switch, kind, kinds, resumptions);
  g.place(resumptions[CompletionKind.Throw]);
  g.emit(Op.Throw, value);
  [...exits.keys()].forEach((exit, index) => {
    g.place(resumptions[CompletionKind.FirstExit + index]);
    emitExit(g, exit, value);
  });
  g.place(resumptions[CompletionKind.Normal]);
}
