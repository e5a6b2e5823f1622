import type { Captures, RegExpMatcher } from '../../../../abstract-ops/index.ts';
import type { Pattern, RegExpRecord } from '../../../../compiler/regexp/index.ts';
import { codeRunner, type PatternCode } from '../../code-runner.ts';

/** A pattern that is compiled when it is first matched: libraries make many that they never use. */
export class PatternMatcher implements RegExpMatcher {
  readonly global: boolean;
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  readonly fullUnicode: boolean;
  readonly capturingGroupsCount: number;
  readonly groupNames: readonly (string | undefined)[] | undefined;
  private readonly regexpRecord: RegExpRecord;
  private pattern: Pattern | undefined;
  private code: PatternCode | undefined = undefined;

  constructor(pattern: Pattern, regexpRecord: RegExpRecord, flags: string) {
    this.global = flags.includes('g');
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    this.fullUnicode = regexpRecord.unicode || regexpRecord.unicodeSets;
    this.capturingGroupsCount = regexpRecord.capturingGroupsCount;
    this.groupNames = namesByNumber(pattern);
    this.regexpRecord = regexpRecord;
    this.pattern = pattern;
  }

  matchAt(string: string, index: number): Captures | null {
    return (this.code ?? this.compile()).matchAt(string, index);
  }

  findFrom(string: string, index: number): Captures | null {
    return (this.code ?? this.compile()).findFrom(string, index);
  }

  private compile(): PatternCode {
    this.code = codeRunner().compilePattern(this.pattern!, this.regexpRecord);
    this.pattern = undefined;
    return this.code;
  }
}

function namesByNumber(pattern: Pattern): (string | undefined)[] | undefined {
  if (pattern.groupsByName.size === 0) return undefined;
  const names = new Array<string | undefined>(pattern.capturingGroupsCount + 1).fill(undefined);
  for (const [name, groups] of pattern.groupsByName) {
    for (const group of groups) names[group] = name;
  }
  return names;
}

/** The text that a group captured, or undefined if it took no part. Group 0 is the whole match. */
export function capturedText(
  string: string,
  captures: Captures,
  group: number,
): string | undefined {
  const start = captures[2 * group];
  return start < 0 ? undefined : string.slice(start, captures[2 * group + 1]);
}
