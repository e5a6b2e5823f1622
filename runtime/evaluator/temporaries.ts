// The evaluator keeps the values of expressions in the variables of host generators, where
// `limits.retainedBytes` cannot see them. So each is also listed here until its statement is over.
import { Holdings } from '../../abstract-ops/index.ts';
import type { Node } from '../../compiler/parser/nodes.ts';

/** Only a `yield*` or a spread can make more objects than this without end. */
const FIRST_MADE_BY_STATEMENT = 64;

const isStatementByType = new Map<string, boolean>();

function isStatement({ type }: Node): boolean {
  let answer = isStatementByType.get(type);
  if (answer === undefined) {
    answer = type.endsWith('Statement') || type.endsWith('Declaration');
    isStatementByType.set(type, answer);
  }
  return answer;
}

/** The statements whose last operand becomes the value of their completion. */
function givesValue({ type }: Node): boolean {
  return type === 'ExpressionStatement' || type === 'ReturnStatement' || type === 'ThrowStatement';
}

interface OpenStatement {
  readonly node: Node;
  /** Where its values begin. */
  readonly start: number;
  /** The value of the completion before it, which the statement around them both still has. */
  readonly previous: unknown;
}

export class Temporaries extends Holdings {
  /** The statement that began last, and those around it. */
  private readonly open: OpenStatement[] = [];

  constructor() {
    super(FIRST_MADE_BY_STATEMENT, true);
  }

  /** The start of a statement shows that every other has ended, unless it is around this one. */
  begin(node: Node): void {
    if (!isStatement(node)) return;
    const { open, values } = this;
    let previous: unknown;
    while (open.length > 0) {
      const last = open[open.length - 1];
      if (last.node !== node && last.node.start <= node.start && node.end <= last.node.end) break;
      previous ??= givesValue(last.node) ? (values.at(-1) ?? false) : last.previous;
      while (values.length > last.start) values.pop();
      open.pop();
    }
    open.push({ node, start: values.length, previous });
    this.room = FIRST_MADE_BY_STATEMENT;
    this.latestMade = this.latestReceived = this.latestJoined = this.parts = undefined;
  }
}
