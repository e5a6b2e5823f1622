/**
 * Turns a tree of matchers into a program. As in the specification, a matcher is given its
 * continuation, so the program is built from its last instruction to its first.
 */
import { chargeBytes, chargeSteps, Size } from '../../abstract-ops/index.ts';
import { type CodePointSet, intersection, union } from '../../intl/unicode/code-point-set.ts';
import {
  ANYTHING,
  firstCharacters,
  isAnchored,
  literalStretches,
  literalText,
  mandatoryParts,
  minLength,
} from './analysis.ts';
import { LookupTables } from './lookup-tables.ts';
import type { CharacterMatcher, LookaroundMatcher, Matcher, RepeatingMatcher } from './matchers.ts';
import { Instruction, Op, type Program, UNBOUNDED } from './program.ts';

const SURROGATES_AND_ASTRAL: CodePointSet = [0xd800, 0xe000, 0x10000, 0x110000];

/** The rest of a program from some point on. */
interface Continuation {
  readonly entry: Instruction;
  /** It is sure to fail unless the next character is among these. */
  readonly first: CodePointSet;
}

export function assemble(matcher: Matcher, groupCount: number, unicode: boolean): Program {
  const captureCount = groupCount + 1;
  const assembler = new Assembler(2 * captureCount, unicode);
  const { entry, first } = assembler.matcher(matcher, assembler.terminal(Op.Match));
  const guard = assembler.tables.offsetOf(first);
  const parts = mandatoryParts(matcher);
  const stretches = literalStretches(parts, unicode);
  const prefix = stretches[0];
  const longest = stretches.reduce((a, b) => (b.length > a.length ? b : a));
  return {
    instructions: assembler.instructions,
    entry,
    tables: assembler.tables.toBytes(),
    unicode,
    captureCount,
    registerCount: assembler.registerCount,
    anchored: isAnchored(matcher),
    minLength: Math.min(minLength(matcher), UNBOUNDED),
    prefix,
    requiredText: longest === prefix ? '' : longest,
    guard,
    leadingRun: findLeadingRun(parts, entry, assembler.instructions),
  };
}

/**
 * A later start within an unbounded opening run only reaches positions that the earlier start has
 * tried. The outcome there is the same, unless a backreference can tell where the run began.
 */
function findLeadingRun(
  parts: readonly Matcher[],
  entry: Instruction,
  instructions: readonly Instruction[],
): Instruction | undefined {
  const opensWithRun = parts[0]?.type === 'repeat' && parts[0].body.type === 'character';
  if (!opensWithRun || instructions.some(({ op }) => op === Op.Backreference)) return undefined;
  let run = entry;
  while (run.op === Op.SavePosition) run = run.next;
  return run.op === Op.UnitRun && run.max === UNBOUNDED ? run : undefined;
}

class Assembler {
  readonly instructions: Instruction[] = [];
  readonly tables = new LookupTables();

  constructor(
    public registerCount: number,
    private readonly unicode: boolean,
  ) {}

  private create(op: Op): Instruction {
    chargeBytes(Size.Instruction);
    const instruction = new Instruction(op, this.instructions.length);
    this.instructions.push(instruction);
    return instruction;
  }

  terminal(op: Op): Continuation {
    return { entry: this.create(op), first: ANYTHING };
  }

  /** Puts an instruction in front of a continuation. One that consumes must say what comes first. */
  private emit(
    op: Op,
    operands: Partial<Instruction>,
    next: Continuation,
    first = next.first,
  ): Continuation {
    const entry = Object.assign(this.create(op), operands);
    entry.next = next.entry;
    if (operands.set !== undefined) entry.table = this.tables.offsetOf(operands.set);
    return { entry, first };
  }

  private fork(preferred: Continuation, other: Continuation): Continuation {
    const operands = {
      alternative: other.entry,
      guard: this.tables.offsetOf(preferred.first),
      alternativeGuard: this.tables.offsetOf(other.first),
    };
    return this.emit(Op.Fork, operands, preferred, union(preferred.first, other.first));
  }

  matcher(matcher: Matcher, next: Continuation): Continuation {
    switch (matcher.type) {
      case 'character':
        return this.sequence([matcher], next);
      case 'sequence':
        return this.sequence(matcher.matchers, next);
      case 'alternatives':
        return this.alternatives(matcher.matchers, next);
      case 'repeat':
        return this.repeat(matcher, next);
      case 'capture': {
        // Going backward, the end of the capture is met first.
        const [entered, left] = matcher.direction === 'forward' ? [0, 1] : [1, 0];
        const close = this.emit(Op.SavePosition, { register: 2 * matcher.group + left }, next);
        const body = this.matcher(matcher.body, close);
        return this.emit(Op.SavePosition, { register: 2 * matcher.group + entered }, body);
      }
      case 'backreference': {
        // At most one of the groups has captured, and a reference to any other matches nothing.
        const operands = {
          ignoreCase: matcher.ignoreCase,
          backward: matcher.direction === 'backward',
        };
        chargeSteps(8 * matcher.groups.length);
        return matcher.groups.reduce(
          (rest, group) =>
            this.emit(Op.Backreference, { ...operands, register: 2 * group }, rest, ANYTHING),
          next,
        );
      }
      case 'anchor': {
        const start = matcher.multiline ? Op.AssertLineStart : Op.AssertInputStart;
        const end = matcher.multiline ? Op.AssertLineEnd : Op.AssertInputEnd;
        const first = firstCharacters(matcher, next.first);
        return this.emit(matcher.edge === 'start' ? start : end, {}, next, first);
      }
      case 'word-boundary': {
        const operands = { set: matcher.wordCharacters, negated: matcher.negated };
        return this.emit(Op.AssertWordBoundary, operands, next);
      }
      case 'lookaround':
        return this.lookaround(matcher, next);
    }
  }

  /** Neighbouring literal characters become one instruction. */
  private sequence(matchers: readonly Matcher[], next: Continuation): Continuation {
    let rest = next;
    let openText: Instruction | undefined;
    for (const matcher of matchers.toReversed()) {
      const text = literalText(matcher, this.unicode);
      if (text === undefined) {
        openText = undefined;
        rest =
          matcher.type === 'character'
            ? this.character(matcher, rest)
            : this.matcher(matcher, rest);
      } else {
        openText ??= this.emit(Op.Text, {}, rest).entry;
        openText.text = text + openText.text;
        rest = { entry: openText, first: firstCharacters(matcher, rest.first) };
      }
    }
    return rest;
  }

  /** Splits the list in halves, so that the guards rule out many alternatives at a time. */
  private alternatives(matchers: readonly Matcher[], next: Continuation): Continuation {
    const join = (branches: readonly Continuation[]): Continuation => {
      if (branches.length === 1) return branches[0];
      const middle = branches.length >>> 1;
      return this.fork(join(branches.slice(0, middle)), join(branches.slice(middle)));
    };
    return join(matchers.map((matcher) => this.matcher(matcher, next)));
  }

  private needsCodePoints(set: CodePointSet): boolean {
    return this.unicode && intersection(set, SURROGATES_AND_ASTRAL).length > 0;
  }

  private character({ set, direction }: CharacterMatcher, next: Continuation): Continuation {
    if (direction === 'backward') return this.emit(Op.CharacterBefore, { set }, next, ANYTHING);
    return this.emit(this.needsCodePoints(set) ? Op.CodePoint : Op.Unit, { set }, next, set);
  }

  private repeat(matcher: RepeatingMatcher, next: Continuation): Continuation {
    const { body } = matcher;
    const min = Math.min(matcher.min, UNBOUNDED);
    const max = Math.min(matcher.max, UNBOUNDED);
    const first = firstCharacters(matcher, next.first);
    const isRun = body.type === 'character' && body.direction === 'forward';
    if (!isRun || (!matcher.greedy && min !== max)) {
      return { entry: this.loop({ ...matcher, min, max }, next, first), first };
    }
    const { set } = body;
    // Giving a character back is futile if the continuation cannot start with it.
    const givesBack = min < max && intersection(set, next.first).length > 0;
    const guard = givesBack ? this.tables.offsetOf(next.first) : 0;
    const op = this.needsCodePoints(set) ? Op.CodePointRun : Op.UnitRun;
    return this.emit(op, { set, min, max, givesBack, guard }, next, first);
  }

  /** The general case of RepeatMatcher. `?`, `*` and most uses of `+` need no counter. */
  private loop(matcher: RepeatingMatcher, exit: Continuation, first: CodePointSet): Instruction {
    const { min, max, greedy, parenIndex, parenCount } = matcher;
    const mayBeEmpty = minLength(matcher.body) === 0;
    const isCounted = min > (mayBeEmpty ? 0 : 1) || (max > 1 && max < UNBOUNDED);
    const counter = isCounted ? this.registerCount++ : 0;
    const startPosition = mayBeEmpty ? this.registerCount++ : 0;
    const ifCountBelow = (limit: number, yes: Continuation, no: Continuation): Continuation => {
      const operands = { register: counter, max: limit, alternative: no.entry };
      return this.emit(Op.BranchOnCounter, operands, yes, union(yes.first, no.first));
    };

    // The decision between another iteration and the exit. The body leads back to it, so it is
    // created now and filled in last.
    const headOp = isCounted ? Op.BranchOnCounter : Op.Fork;
    const repeats = isCounted || max > 1;
    const head = repeats ? { entry: this.create(headOp), first: union(first, exit.first) } : exit;

    let tail = isCounted ? this.emit(Op.IncrementCounter, { register: counter }, head) : head;
    if (mayBeEmpty) {
      // Beyond the minimum, an iteration that consumes nothing fails.
      const checked = this.emit(Op.RequireProgress, { register: startPosition }, tail);
      tail = min > 0 ? ifCountBelow(min, tail, checked) : checked;
    }
    let iteration = this.matcher(matcher.body, tail);
    if (mayBeEmpty) iteration = this.emit(Op.SavePosition, { register: startPosition }, iteration);
    if (max > 1 && parenCount > 0) {
      // An iteration forgets what the one before it captured.
      const register = 2 * (parenIndex + 1);
      iteration = this.emit(
        Op.ClearCaptures,
        { register, max: register + 2 * parenCount },
        iteration,
      );
    }

    const [preferred, other] = greedy ? [iteration, exit] : [exit, iteration];
    if (!repeats) return min === 1 ? iteration.entry : this.fork(preferred, other).entry;
    head.entry.next = isCounted ? iteration.entry : preferred.entry;
    if (!isCounted) {
      head.entry.alternative = other.entry;
      head.entry.guard = this.tables.offsetOf(preferred.first);
      head.entry.alternativeGuard = this.tables.offsetOf(other.first);
      return min === 1 ? iteration.entry : head.entry;
    }
    const optional = min === max ? exit : ifCountBelow(max, this.fork(preferred, other), exit);
    head.entry.register = counter;
    head.entry.max = min;
    head.entry.alternative = optional.entry;
    return this.emit(Op.ResetCounter, { register: counter }, head).entry;
  }

  private lookaround(matcher: LookaroundMatcher, next: Continuation): Continuation {
    const register = this.registerCount++;
    const endOp = matcher.negated ? Op.RejectLookaround : Op.AcceptLookaround;
    // The continuation looks at the position where the body began, not where it ends.
    const body = this.matcher(matcher.body, this.emit(endOp, { register }, next, ANYTHING));
    const ifBodyFails = matcher.negated ? next : this.terminal(Op.Fail);
    const first = matcher.negated ? next.first : intersection(next.first, body.first);
    return this.emit(Op.BeginLookaround, { register, alternative: ifBodyFails.entry }, body, first);
  }
}
