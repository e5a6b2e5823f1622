/** The early errors about `super`, which the spec states for each kind of code that may not contain it. */
import type { Rule } from '../early-errors.ts';
import { type CodeKind, containingCode, type MethodPlace } from './code-kinds.ts';
import { fail } from './lexer.ts';
import { Allow, allows, type FunctionContext, type Parser } from './parser.ts';

/** Refuses `super.name` and `super[key]` outside methods, field initializers and static blocks. */
export function checkSuperProperty(p: Parser, start: number): void {
  if (allows(p, Allow.SuperProperty)) return;
  fail(
    p,
    start,
    "'super' is only valid in methods and class bodies",
    superPropertyRule(containingCode(p)),
  );
}

function superPropertyRule({ kind, isInBody }: FunctionContext): Rule | undefined {
  switch (kind) {
    case 'function':
      return isInBody ? '15.2.1 rule 6' : '15.2.1 rule 5';
    case 'generator':
      return isInBody ? '15.5.1 rule 11' : '15.5.1 rule 10';
    case 'asyncGenerator':
      return isInBody ? '15.6.1 rule 13' : '15.6.1 rule 12';
    case 'asyncFunction':
      return isInBody ? '15.8.1 rule 11' : '15.8.1 rule 10';
    default:
      return topLevelRule(kind);
  }
}

/** Refuses `super()` anywhere but in the constructor of a derived class. */
export function checkSuperCall(p: Parser, start: number): void {
  if (allows(p, Allow.SuperCall)) return;
  fail(
    p,
    start,
    "'super()' is only valid in the constructor of a derived class",
    superCallRule(containingCode(p)),
  );
}

function superCallRule({ kind, isInBody, methodPlace }: FunctionContext): Rule | undefined {
  switch (kind) {
    case 'function':
      return isInBody ? '15.2.1 rule 8' : '15.2.1 rule 7';
    case 'generator':
      return isInBody ? '15.5.1 rule 13' : '15.5.1 rule 12';
    case 'asyncGenerator':
      return isInBody ? '15.6.1 rule 15' : '15.6.1 rule 14';
    case 'asyncFunction':
      return isInBody ? '15.8.1 rule 13' : '15.8.1 rule 12';
    case 'generatorMethod':
      return '15.5.1 rule 1';
    case 'asyncGeneratorMethod':
      return '15.6.1 rule 1';
    case 'asyncMethod':
      return '15.8.1 rule 2';
    case 'method':
    case 'setter':
      return SUPER_CALL_IN_METHOD[methodPlace!];
    case 'fieldInitializer':
      return '15.7.1 rule 11';
    case 'staticBlock':
      return '15.7.1 rule 19';
    default:
      return topLevelRule(kind);
  }
}

/** A plain method has no rule of its own, so the literal or class around it has one. */
const SUPER_CALL_IN_METHOD: { readonly [Place in MethodPlace]?: Rule } = {
  object: '13.2.5.1 rule 1',
  baseConstructor: '15.7.1 rule 1',
  prototype: '15.7.1 rule 4',
  static: '15.7.1 rule 6',
};

/** At the top level, one rule forbids both uses. */
function topLevelRule(kind: CodeKind): Rule | undefined {
  if (kind === 'script') return '16.1.1 rule 3';
  return kind === 'module' ? '16.2.1.1 rule 5' : undefined;
}
