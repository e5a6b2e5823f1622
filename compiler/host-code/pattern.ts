/**
 * Turns a pattern's program into the text of a host function that does what the backtracking
 * machine would do with it: the same frames on the same stack, and the same steps charged.
 *
 * The function is a loop around a `switch`. An instruction falls through to its successor, and only
 * one that is jumped to or resumed has a `case`. Its number, a state, stands in frames where the
 * machine has an instruction's id. To fail is to leave the `switch`.
 *
 * The text is made of fixed fragments and of numbers. The pattern's characters stay in tables.
 */
import {
  Frame,
  type Instruction,
  Op,
  type Program,
  Table,
  UNCHARGED_STEPS,
} from '../regexp/program.ts';

/** Beyond this many instructions, the host is slow to optimize the function or never does. */
const MAX_INSTRUCTIONS = 250;

/** The machine charges a step for each full stretch of this many code units of literal text. */
const UNITS_PER_STEP = 8;

const CHARGE_BATCH = `if (steps > ${UNCHARGED_STEPS}) { chargeSteps(steps); steps = 0; }`;

export interface TranslatedPattern {
  /**
   * The body of a function that returns the matcher. Its free names are `literals`, the program's
   * `tables` and `instructions`, and operations of the machine.
   */
  readonly text: string;
  /** The code units of all the program's literal text. */
  readonly literals: Uint16Array;
}

/** Gives undefined for a program that is too large to be worth it. */
export function translatePattern(program: Program): TranslatedPattern | undefined {
  const size = Math.max(program.instructions.length, program.captureCount);
  return size > MAX_INSTRUCTIONS ? undefined : new PatternTranslator(program).translate();
}

class PatternTranslator {
  /** The states of the instructions that something jumps to or resumes. */
  private readonly states = new Map<Instruction, number>();
  private stateCount = 0;
  /** The cases in which runs give characters back. */
  private readonly retreats: string[] = [];
  private literalText = '';

  constructor(private readonly program: Program) {}

  translate(): TranslatedPattern {
    const { entry, captureCount } = this.program;
    const firstState = this.stateOf(entry);
    const cases = [...this.layOut()].map(([instruction, code]) => {
      const state = this.states.get(instruction);
      return state === undefined ? code : `case ${state}:\n${code}`;
    });
    const text = [
      'return function pattern(subject, start, registers) {',
      'const length = subject.length;',
      `let stack = memory.stack, top = 0, steps = ${captureCount >>> 3};`,
      `let state = ${firstState}, position = start;`,
      'let character = 0, entry = 0, floor = 0, from = 0, limit = 0, count = 0;',
      `for (count = 2; count < ${2 * captureCount}; count++) registers[count] = -1;`,
      'for (;;) {',
      CHARGE_BATCH,
      'switch (state) {',
      ...cases,
      ...this.retreats,
      '}',
      'for (;;) {',
      'if (top === 0) { chargeSteps(steps); return false; }',
      `top -= ${Frame.Size};`,
      'state = stack[top];',
      `if (state !== ${Frame.Restore}) break;`,
      'registers[stack[top + 1]] = stack[top + 2];',
      '}',
      'position = stack[top + 1];',
      '}',
      '};',
    ].join('\n');
    const literals = new Uint16Array(this.literalText.length);
    return { text, literals: literals.map((_, index) => this.literalText.charCodeAt(index)) };
  }

  /** The code of each instruction that can be reached, in an order that follows `next`. */
  private layOut(): Map<Instruction, string> {
    const placed = new Map<Instruction, string>();
    // Translating adds states, and the iteration goes on to those too.
    for (const first of this.states.keys()) {
      for (let instruction = first; !placed.has(instruction); instruction = instruction.next) {
        const { op, next } = instruction;
        const lines = ['steps++;', ...this.operation(instruction)];
        const goesOn = op !== Op.Match && op !== Op.Fail && op !== Op.RejectLookaround;
        if (goesOn && (placed.has(next) || next === instruction)) lines.push(this.jump(next));
        placed.set(instruction, lines.join('\n'));
        if (!goesOn) break;
      }
    }
    return placed;
  }

  private stateOf(instruction: Instruction): number {
    const state = this.states.get(instruction) ?? this.stateCount++;
    this.states.set(instruction, state);
    return state;
  }

  private jump(target: Instruction): string {
    return `state = ${this.stateOf(target)}; continue;`;
  }

  /** Statements that run to their end if the instruction goes on to `next`. */
  private operation(instruction: Instruction): string[] {
    const register = `registers[${instruction.register}]`;
    switch (instruction.op) {
      case Op.Text:
        return this.text(instruction);
      case Op.Unit:
      case Op.CodePoint:
        return ['if (position >= length) break;', ...this.consume(instruction)];
      case Op.CharacterBefore: {
        const { unicode } = this.program;
        return [
          'if (position === 0) break;',
          unicode ? 'position -= splitsPair(subject, position - 1) ? 2 : 1;' : 'position--;',
          readCharacter(unicode),
          `if (!${this.accepts(instruction)}) break;`,
        ];
      }
      case Op.UnitRun:
      case Op.CodePointRun:
        return this.run(instruction);
      case Op.Fork:
        return this.fork(instruction);
      case Op.SavePosition:
        return assign(instruction.register, 'position');
      case Op.ResetCounter:
        return assign(instruction.register, '0');
      case Op.IncrementCounter:
        return assign(instruction.register, `${register} + 1`);
      case Op.ClearCaptures:
        return clearCaptures(instruction);
      case Op.RequireProgress:
        return [`if (position === ${register}) break;`];
      case Op.BranchOnCounter:
        return [`if (${register} >= ${instruction.max}) { ${this.jump(instruction.alternative)} }`];
      case Op.AssertInputStart:
        return ['if (position !== 0) break;'];
      case Op.AssertInputEnd:
        return ['if (position !== length) break;'];
      case Op.AssertLineStart:
        return [
          'if (position !== 0 && !isLineTerminator(subject.charCodeAt(position - 1))) break;',
        ];
      case Op.AssertLineEnd:
        return [
          'if (position !== length && !isLineTerminator(subject.charCodeAt(position))) break;',
        ];
      case Op.AssertWordBoundary:
        return this.wordBoundary(instruction);
      case Op.Backreference:
        return this.backreference(instruction);
      case Op.BeginLookaround:
        return [`${register} = top;`, this.pushChoice(instruction.alternative)];
      case Op.AcceptLookaround:
        return [
          `position = stack[${register} + 1];`,
          `top = dropChoices(stack, ${register}, top);`,
        ];
      case Op.RejectLookaround:
        return [`top = dropChoices(stack, ${register}, top);`, 'break;'];
      case Op.Fail:
        return ['break;'];
      case Op.Match:
        return [
          'chargeSteps(steps);',
          'registers[0] = start; registers[1] = position; return true;',
        ];
    }
  }

  /** An expression for whether `character` is in an instruction's set. */
  private accepts({ id, table, set }: Instruction): string {
    let wide = `setHas(instructions[${id}].set, character)`;
    if (this.program.tables[table + Table.Wide] === 0) wide = 'false';
    else if (set[set.length - 2] <= Table.Wide && set[set.length - 1] > 0x10ffff) wide = 'true';
    return `(character < ${Table.Wide} ? tables[${table} + character] !== 0 : ${wide})`;
  }

  /** Moves past one character, or breaks if it is not in the set. */
  private consume(instruction: Instruction): string[] {
    const byCodePoint = instruction.op === Op.CodePoint;
    return [
      readCharacter(byCodePoint),
      `if (!${this.accepts(instruction)}) break;`,
      byCodePoint ? 'position += character > 0xffff ? 2 : 1;' : 'position++;',
    ];
  }

  private text({ text }: Instruction): string[] {
    const base = this.literalText.length;
    const { length } = text;
    this.literalText += text;
    const lines = [`if (position + ${length} > length) break;`];
    if (length < UNITS_PER_STEP) {
      for (let offset = 0; offset < length; offset++) {
        lines.push(
          `if (subject.charCodeAt(position + ${offset}) !== literals[${base + offset}]) break;`,
        );
      }
    } else {
      lines.push(
        `for (count = 0; count < ${length}; count++) {`,
        `if (subject.charCodeAt(position + count) !== literals[${base} + count]) break;`,
        '}',
        `steps += (count / ${UNITS_PER_STEP}) | 0;`,
        `if (count < ${length}) break;`,
      );
    }
    return [...lines, `position += ${length};`];
  }

  private run(run: Instruction): string[] {
    const { min, max } = run;
    const lines = [`from = position; floor = position + ${min};`];
    if (run.op === Op.UnitRun) {
      lines.push(
        `limit = length - position > ${max} ? position + ${max} : length;`,
        'while (position < limit) {',
        ...this.consume(run),
        'watchClock(position);',
        '}',
      );
    } else {
      lines.push(
        `position = endOfCodePointRun(tables, instructions[${run.id}], subject, from, ${max});`,
        `floor = floorOfCodePointRun(subject, from, position, ${min});`,
      );
    }
    lines.push('steps += position - from;', CHARGE_BATCH);
    if (min > 0) lines.push('if (position < floor) break;');
    if (run.givesBack) {
      lines.push(`if (position > floor) { ${push(this.retreat(run), 'position', 'floor')} }`);
    }
    return lines;
  }

  /** Adds the case that ends a run at the last earlier place to pass its guard. Gives its state. */
  private retreat(run: Instruction): number {
    const state = this.stateCount++;
    const isBoundary = run.op === Op.UnitRun ? '' : ' && !splitsPair(subject, position)';
    this.retreats.push(
      `case ${state}:`,
      'floor = stack[top + 2];',
      'while (--position >= floor) {',
      'watchClock(position);',
      'entry = subject.charCodeAt(position);',
      `if (entry > ${Table.Wide}) entry = ${Table.Wide};`,
      `if (tables[${run.guard} + entry] !== 0${isBoundary}) break;`,
      '}',
      'if (position < floor) break;',
      `if (position > floor) { stack[top + 1] = position; top += ${Frame.Size}; }`,
      this.jump(run.next),
    );
    return state;
  }

  private fork({ guard, alternative, alternativeGuard }: Instruction): string[] {
    return [
      `if (position >= length) entry = ${Table.End};`,
      `else if ((entry = subject.charCodeAt(position)) > ${Table.Wide}) entry = ${Table.Wide};`,
      `if (tables[${alternativeGuard} + entry] !== 0) {`,
      `if (tables[${guard} + entry] === 0) { ${this.jump(alternative)} }`,
      this.pushChoice(alternative),
      `} else if (tables[${guard} + entry] === 0) break;`,
    ];
  }

  private pushChoice(alternative: Instruction): string {
    return push(this.stateOf(alternative), 'position', `${Frame.NoFloor}`);
  }

  /** Counts the word characters on either side: a boundary has exactly one. */
  private wordBoundary(assertion: Instruction): string[] {
    const countIt = `if ${this.accepts(assertion)} count++;`;
    return [
      'count = 0;',
      `if (position > 0) { character = subject.charCodeAt(position - 1); ${countIt} }`,
      `if (position < length) { character = subject.charCodeAt(position); ${countIt} }`,
      assertion.negated ? 'if (count === 1) break;' : 'if (count !== 1) break;',
    ];
  }

  private backreference({ register, backward, ignoreCase }: Instruction): string[] {
    const flags = `${ignoreCase}, ${this.program.unicode}`;
    return [
      `if (registers[${register}] !== -1 && registers[${register + 1}] !== -1) {`,
      `count = registers[${register + 1}] - registers[${register}];`,
      backward ? 'from = position - count;' : 'from = position;',
      'if (from < 0 || from + count > length) break;',
      'steps += count;',
      CHARGE_BATCH,
      `if (!isRepeatedAt(subject, registers[${register}], from, count, ${flags})) break;`,
      backward ? 'position = from;' : 'position = from + count;',
      '}',
    ];
  }
}

function readCharacter(byCodePoint: boolean): string {
  return `character = subject.${byCodePoint ? 'codePointAt' : 'charCodeAt'}(position);`;
}

/** The stack grows as soon as it is full, as the machine's does. */
function push(state: number, second: string, third: string): string {
  return (
    `stack[top] = ${state}; stack[top + 1] = ${second}; stack[top + 2] = ${third}; ` +
    `if ((top += ${Frame.Size}) === stack.length) stack = growStack();`
  );
}

/** With no choice to return to, nothing will need the register's former value. */
function assign(register: number, value: string): string[] {
  return [
    `if (top !== 0) { ${push(Frame.Restore, `${register}`, `registers[${register}]`)} }`,
    `registers[${register}] = ${value};`,
  ];
}

function clearCaptures({ register, max }: Instruction): string[] {
  return [
    `steps += ${(max - register) >>> 3};`,
    `for (count = ${register}; count < ${max}; count++) {`,
    'if (top !== 0 && registers[count] !== -1) {',
    push(Frame.Restore, 'count', 'registers[count]'),
    '}',
    'registers[count] = -1;',
    '}',
  ];
}
