import { type FunctionKind, HiddenName } from '../../abstract-ops/index.ts';
import type { Bytecode, CoroutineSort, FunctionTemplate } from '../bytecode/code.ts';
import { validateInTests } from '../bytecode/validator.ts';
import type * as ast from '../parser/nodes.ts';
import { ExpectedArgumentCount } from '../scope/15.1-parameter-lists.ts';
import type { FunctionScopes } from '../scope/scopes.ts';
import type { SourceText } from '../source-text.ts';
import { type CompilationUnit, Generator } from './generator.ts';

export interface TemplateParts {
  readonly name: string;
  /** The text that `toString` shows. */
  readonly span: ast.Span;
  readonly parameters?: readonly ast.Pattern[];
  readonly coroutine?: CoroutineSort;
  readonly keepsArguments?: boolean;
  emit(g: Generator): void;
}

/** A function whose body is compiled when it is first needed. */
export class LazyTemplate implements FunctionTemplate {
  readonly name: string;
  readonly kind: FunctionKind;
  readonly coroutine: CoroutineSort;
  readonly strict: boolean;
  readonly expectedArgumentCount: number;
  readonly usesThis: boolean;
  readonly keepsArguments: boolean;
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
  private state: Bytecode | { unit: CompilationUnit; func: FunctionScopes; parts: TemplateParts };

  constructor(unit: CompilationUnit, func: FunctionScopes, parts: TemplateParts) {
    const { parameters = [] } = parts;
    this.name = parts.name;
    this.kind = func.isProgram ? 'function' : (func.kind as FunctionKind);
    this.coroutine = parts.coroutine ?? 'none';
    this.strict = func.topScope.strict;
    this.expectedArgumentCount = ExpectedArgumentCount(parameters);
    this.usesThis = func.topScope.bindings.has(HiddenName.this);
    this.keepsArguments =
      parts.keepsArguments ??
      (func.argumentsObject !== 'none' || parameters.at(-1)?.type === 'RestElement');
    this.source = unit.source;
    this.start = parts.span.start;
    this.end = parts.span.end;
    this.state = { unit, func, parts };
  }

  code(): Bytecode {
    if ('instructions' in this.state) return this.state;
    const { unit, func, parts } = this.state;
    const named = parts.parameters?.filter(({ type }) => type !== 'RestElement') ?? [];
    const g = new Generator(unit, func, this.coroutine, named.length);
    g.at(this.start);
    parts.emit(g);
    const code = g.finish();
    validateInTests(code);
    this.state = code;
    func.forgetSyntax();
    return this.state;
  }
}
