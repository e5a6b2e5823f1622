/** One sort order: the root's mappings, seen through a tailoring. */
import { chargeBytes, chargeSteps, Size, withoutCharge } from '../../../abstract-ops/index.ts';
import { StringToCodePoints } from '../11.1-source-text.ts';
import { type CodePointSet, setHas } from '../code-point-set.ts';
import { combiningClass, normalizeString } from '../normalization.ts';
import { decodeSet } from '../table-format.ts';
import { type CollationElement, type ContextMapping, matchAt, primaryElement } from './elements.ts';
import {
  type Block,
  BLOCK_BITS,
  decodeBlock,
  type StoredRoot,
  type StoredTailoring,
  type TailoringSettings,
} from './stored-format.ts';

/** What is known about a character without looking at its neighbours. */
export interface Character {
  /** Its elements, unless it is `dependent` or part of a contraction. */
  readonly elements: readonly CollationElement[];
  /** Whether it is a combining mark or has a mapping with a prefix. */
  readonly dependent: boolean;
  /** Whether a contraction can go on after it. */
  readonly opens: boolean;
  /** Whether it can carry on a contraction. */
  readonly continues: boolean;
  readonly isDigit: boolean;
}

/** Characters below this are remembered. It takes in the alphabets and the common punctuation. */
const REMEMBERED_CHARACTERS = 0x2100;

function decompose(string: string): number[] {
  return StringToCodePoints(normalizeString(string, 'NFD'));
}

export class CollationTable {
  readonly settings: TailoringSettings;
  private readonly root: StoredRoot;
  private readonly tailoring: StoredTailoring;
  private readonly blocks = new Map<number, Block>();
  private readonly characters = new Array<Character | undefined>(REMEMBERED_CHARACTERS);
  private readonly openers: CodePointSet[];
  private readonly continuers: CodePointSet[];
  private readonly digitValues = new Map<number, number>();

  constructor(root: StoredRoot, tailoring: StoredTailoring) {
    this.root = root;
    this.tailoring = tailoring;
    this.settings = tailoring;
    const layers = [root, tailoring];
    this.openers = layers.map((layer) => decodeSet(layer.openers));
    this.continuers = layers.map((layer) => decodeSet(layer.continuers));
    for (const zero of root.zeros) {
      for (let value = 0; value < 10; value++) this.digitValues.set(zero + value, value);
    }
  }

  /** Whether a primary is that of a space or of punctuation. Their place is never reordered. */
  isVariable(primary: number): boolean {
    const bounds = this.root.variablePrimaries;
    return primary < bounds[1] && primary >= bounds[0];
  }

  /** With `numeric`, a run of digits weighs what its number does. */
  elementsOf(string: string, numeric: boolean): CollationElement[] {
    const text = decompose(string);
    const elements: CollationElement[] = [];
    for (let index = 0; index < text.length;) {
      if (numeric && this.digitValues.has(text[index])) {
        index = this.appendNumber(elements, text, index);
        continue;
      }
      const mappings = this.mappingsOf(text[index]);
      const match = matchAt(text, index, mappings);
      chargeSteps(mappings.length);
      chargeBytes(match.elements.length * Size.Value);
      for (const element of match.elements) elements.push(element);
      index += 1 + match.suffix.length;
    }
    return elements;
  }

  /** Undefined for the characters that are not remembered. */
  character(codeUnit: number): Character | undefined {
    if (codeUnit >= REMEMBERED_CHARACTERS) return undefined;
    return this.characters[codeUnit] ?? this.rememberCharacter(codeUnit);
  }

  private rememberCharacter(codeUnit: number): Character {
    const string = String.fromCharCode(codeUnit);
    return (this.characters[codeUnit] = withoutCharge(() => {
      const parts = decompose(string);
      return {
        elements: this.elementsOf(string, false),
        // No combining mark comes before U+0300, so plain Latin loads no normalization data.
        dependent:
          (parts[0] >= 0x300 && combiningClass(parts[0]) !== 0) ||
          parts.some((part) => this.mappingsOf(part)[0].prefix.length > 0),
        opens: parts.some((part) => this.openers.some((set) => setHas(set, part))),
        continues: this.continuers.some((set) => setHas(set, parts[0])),
        isDigit: this.digitValues.has(codeUnit),
      };
    }));
  }

  /** A number is weighed by its count of significant digits, then by each. Returns its end. */
  private appendNumber(elements: CollationElement[], text: number[], start: number): number {
    const digits: number[] = [];
    let end = start;
    for (; end < text.length && this.digitValues.has(text[end]); end++) {
      const digit = this.digitValues.get(text[end])!;
      if (digit !== 0 || digits.length > 0) digits.push(digit);
    }
    chargeSteps(end - start);
    chargeBytes((digits.length + 2) * Size.Object);
    // Counted from here, none of these weights can be taken for punctuation.
    const base = this.reorder(this.root.numericPrimary);
    elements.push(primaryElement(base), primaryElement(base + digits.length));
    for (const digit of digits) elements.push(primaryElement(base + digit));
    return end;
  }

  private mappingsOf(codePoint: number): readonly ContextMapping[] {
    const number = codePoint >> BLOCK_BITS;
    const mappings = (this.blocks.get(number) ?? this.loadBlock(number)).get(codePoint);
    if (mappings !== undefined) return mappings;
    chargeBytes(Size.Object);
    const elements = [primaryElement(this.root.unassignedPrimary + codePoint)];
    return [{ prefix: [], suffix: [], elements }];
  }

  private loadBlock(number: number): Block {
    const block: Block = new Map([
      ...decodeBlock(this.root.blocks[number] ?? ''),
      ...decodeBlock(this.tailoring.blocks[number] ?? ''),
    ]);
    if (this.settings.reordering !== undefined) {
      for (const [codePoint, mappings] of block) {
        const reordered = mappings.map((mapping) => ({
          ...mapping,
          elements: mapping.elements.map((element) => ({
            ...element,
            primary: this.reorder(element.primary),
          })),
        }));
        block.set(codePoint, reordered);
      }
    }
    this.blocks.set(number, block);
    return block;
  }

  private reorder(primary: number): number {
    let offset = 0;
    for (const range of this.settings.reordering ?? []) {
      if (range[0] > primary) break;
      offset = range[1];
    }
    return primary + offset;
  }
}
