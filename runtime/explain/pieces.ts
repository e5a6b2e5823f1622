// Which piece of the source each instruction was generated for. Bytecode keeps only what a stack
// trace needs, so this is noted while the code generator runs.
import type { Bytecode } from '../../compiler/bytecode/code.ts';
import type { Node } from '../../compiler/parser/nodes.ts';
import { addressOfEvaluation } from './evaluation-clauses.ts';
import type { Ending } from './probes.ts';

/** An expression or a statement. */
export interface SourcePiece {
  readonly outer: Piece | undefined;
  readonly node: Node;
  readonly address: string;
  /** The register that holds its value once it is done. */
  register: number | undefined;
}

/** A step of a syntax-directed operation. */
export interface StepPiece {
  readonly outer: Piece | undefined;
  readonly step: number;
}

export type Piece = SourcePiece | StepPiece;

export class PieceMap {
  private current: Piece | undefined = undefined;
  /** For each `@compiled` function that is running, what was current when it began. */
  private readonly beforeSteps: (Piece | undefined)[] = [];
  /** By builder, and then by the bytecode that it made. */
  private readonly byOffset = new WeakMap<object, Map<number, Piece | undefined>>();

  enterNode(node: Node, target: number | undefined): Ending | undefined {
    const outer = this.current;
    const address = addressOfEvaluation(node);
    const isLiteral = node.type === 'Literal' && !('regex' in node);
    if (address === undefined || isLiteral) return undefined;
    // Several of the generator's functions may be handed the same node in turn.
    const isSame = outer !== undefined && 'node' in outer && outer.node === node;
    const piece = isSame ? outer : { outer, node, address, register: undefined };
    this.current = piece;
    return {
      returned: (source) => {
        const register = target ?? source;
        if (typeof register === 'number' && register >= 0) piece.register = register;
        this.current = outer;
      },
    };
  }

  enterOperation(): Ending {
    this.beforeSteps.push(this.current);
    return { returned: () => void (this.current = this.beforeSteps.pop()) };
  }

  takeStep(step: number): void {
    this.current = { outer: this.beforeSteps.at(-1), step };
  }

  noteInstruction(builder: object, offset: number): void {
    if (!this.byOffset.has(builder)) this.byOffset.set(builder, new Map());
    this.byOffset.get(builder)!.set(offset, this.current);
  }

  noteBytecode(builder: object, code: Bytecode): void {
    this.byOffset.set(code, this.byOffset.get(builder) ?? new Map());
  }

  /** The pieces that an instruction belongs to, outermost first. */
  around(code: Bytecode, offset: number): Piece[] {
    const pieces: Piece[] = [];
    for (let piece = this.byOffset.get(code)?.get(offset); piece; piece = piece.outer) {
      pieces.push(piece);
    }
    return pieces.reverse();
  }
}
