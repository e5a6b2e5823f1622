/** Applies a tailoring's rules to the root order. */
import {
  type CollationElement,
  type ContextMapping,
  LetterCase,
  matchAt,
  primaryElement,
  Weight,
} from '../../../unicode/collation/elements.ts';
import type { Block, TailoringSettings } from '../../../unicode/collation/stored-format.ts';
import { decompose, type RootOrder, SPECIAL_GROUPS, withMapping } from './root.ts';
import { parseCharacterSet, type Relation, type Reset, type Rule, type Setting } from './rules.ts';
import { type DraftWeight, valueOf, WeightGaps } from './weights.ts';

export interface Tailoring {
  mappings: Block;
  settings: TailoringSettings;
}

interface DraftElement {
  /** Primary, secondary and tertiary. */
  readonly weights: DraftWeight[];
  readonly letterCase: LetterCase;
}

type DraftMappings = ContextMapping<DraftElement>[];

const COMMON_WEIGHTS = [NaN, Weight.CommonSecondary, Weight.CommonTertiary];
const IGNORABLE: DraftElement = { weights: [0, 0, 0], letterCase: LetterCase.Lower };

function toDraft({ primary, secondary, tertiary, letterCase }: CollationElement): DraftElement {
  return { weights: [primary, secondary, tertiary], letterCase };
}

function fromDraft({ weights, letterCase }: DraftElement): CollationElement {
  const [primary, secondary, tertiary] = weights.map(valueOf);
  return { primary, secondary, tertiary, letterCase };
}

/** The first level at which an element has a weight. */
function levelOf({ weights }: DraftElement): number {
  return weights.findIndex((weight) => weight !== 0) + 1 || Infinity;
}

function lookUp(text: string, mappingsOf: (codePoint: number) => DraftMappings): DraftElement[] {
  const codePoints = decompose(text);
  const elements: DraftElement[] = [];
  for (let index = 0; index < codePoints.length;) {
    const match = matchAt(codePoints, index, mappingsOf(codePoints[index]));
    elements.push(...match.elements);
    index += 1 + match.suffix.length;
  }
  return elements;
}

/** Works out `[reorder …]`. Unlisted scripts go at `others`, or else last. */
function reorderingFor(root: RootOrder, listed: string[]): number[][] | undefined {
  const codes = [...SPECIAL_GROUPS.filter((code) => !listed.includes(code)), ...listed];
  if (codes[0] !== 'space' || codes[1] !== 'punct') {
    throw new Error('Spaces and punctuation cannot be reordered');
  }
  if (!codes.includes('others')) codes.push('others');
  const others = root.groups.filter((group) => !group.codes.some((code) => codes.includes(code)));
  const order = codes.flatMap((code) => {
    if (code === 'others') return others;
    const group = root.groups.find((candidate) => candidate.codes.includes(code));
    if (group === undefined) throw new Error(`Cannot reorder the unknown script ${code}`);
    return group;
  });

  const ranges = [[root.unassignedPrimary, 0]];
  let next = root.groups[0].start;
  for (const group of order) {
    const end = root.groups[root.groups.indexOf(group) + 1]?.start ?? root.unassignedPrimary;
    ranges.push([group.start, next - group.start]);
    next += end - group.start;
  }
  ranges.sort(([a], [b]) => a - b);
  const changes = ranges.filter(([, offset], index) => offset !== (ranges[index - 1]?.[1] ?? 0));
  return changes.length > 0 ? changes : undefined;
}

class TailoringBuilder {
  private readonly root: RootOrder;
  private readonly gaps = new WeightGaps();
  private readonly tailored = new Map<number, DraftMappings>();
  private readonly settings: TailoringSettings = {};
  /** The elements of the last reset or relation. */
  private position: DraftElement[] = [];

  constructor(root: RootOrder) {
    this.root = root;
  }

  build(rules: Rule[]): Tailoring {
    for (const rule of rules) {
      if (rule.kind === 'reset') this.reset(rule);
      else if (rule.kind === 'relation') this.relate(rule);
      else this.set(rule);
    }
    this.gaps.assignValues();
    const mappings: Block = new Map();
    for (const [codePoint, drafts] of this.tailored) {
      const finished = drafts.map((draft) => ({
        ...draft,
        elements: draft.elements.filter((each) => levelOf(each) !== Infinity).map(fromDraft),
      }));
      mappings.set(codePoint, finished);
    }
    return { mappings, settings: this.settings };
  }

  private readonly rootMappingsOf = (codePoint: number): DraftMappings => {
    const unassigned = [primaryElement(this.root.unassignedPrimary + codePoint)];
    const mappings = this.root.mappings.get(codePoint) ?? [
      { prefix: [], suffix: [], elements: unassigned },
    ];
    return mappings.map((mapping) => ({ ...mapping, elements: mapping.elements.map(toDraft) }));
  };

  private readonly mappingsOf = (codePoint: number): DraftMappings =>
    this.tailored.get(codePoint) ?? this.rootMappingsOf(codePoint);

  private reset({ text, position, before }: Reset): void {
    this.position =
      position === undefined ? lookUp(text, this.mappingsOf) : [this.namedPosition(position)];
    if (before > 0) this.move(before, (stronger, weight) => this.gaps.before(stronger, weight));
  }

  /** A `last` position takes in what earlier rules have put after it. */
  private namedPosition(name: string): DraftElement {
    const element = this.root.positions.get(name);
    if (element === undefined) throw new Error(`Unknown position [${name}]`);
    const draft = toDraft(element);
    const level = levelOf(draft);
    if (name.startsWith('last') && level !== Infinity) {
      const stronger = draft.weights.slice(0, level - 1);
      draft.weights[level - 1] = this.gaps.before(stronger, valueOf(draft.weights[level - 1]) + 1);
    }
    return draft;
  }

  private relate({ level, prefix, text, extension }: Relation): void {
    // No option of Intl.Collator reaches the fourth level, so `<<<<` is as good as `=`.
    if (level >= 1 && level <= 3) {
      this.move(level, (stronger, weight) =>
        this.gaps.insertAfter(stronger, weight === 0 ? this.startOfIgnorables(level) : weight),
      );
    }
    const elements = [...this.withCaseOf(text), ...lookUp(extension, this.mappingsOf)];
    const [first, ...suffix] = decompose(text);
    const mapping = { prefix: decompose(prefix), suffix, elements };
    this.tailored.set(first, withMapping(this.mappingsOf(first), mapping));
  }

  /** Changes one weight of the last element that counts at a level, and drops all that is weaker. */
  private move(
    level: number,
    change: (stronger: DraftWeight[], weight: DraftWeight) => DraftWeight,
  ): void {
    const index = this.position.findLastIndex((element) => levelOf(element) <= level);
    const { weights, letterCase } = this.position[index] ?? IGNORABLE;
    const stronger = weights.slice(0, level - 1);
    const moved = [...stronger, change(stronger, weights[level - 1])];
    this.position = [
      ...this.position.slice(0, Math.max(index, 0)),
      { weights: [...moved, ...COMMON_WEIGHTS.slice(level)], letterCase },
    ];
  }

  /** An element's first weight must be above those that stronger elements have at that level. */
  private startOfIgnorables(level: number): number {
    if (level === 1) throw new Error('A letter cannot be put directly after an ignorable');
    const { positions } = this.root;
    return level === 2
      ? positions.get('first primary ignorable')!.secondary - 1
      : positions.get('first secondary ignorable')!.tertiary - 1;
  }

  /** The current position, with the case that the root gives to the letters of a text. */
  private withCaseOf(text: string): DraftElement[] {
    const isLetter = (element: DraftElement): boolean => levelOf(element) === 1;
    const cases = lookUp(text, this.rootMappingsOf)
      .filter(isLetter)
      .map((element) => element.letterCase);
    const lastLetter = this.position.findLastIndex(isLetter);
    return this.position.map((element, index) => {
      if (!isLetter(element)) return { ...element, letterCase: LetterCase.Lower };
      const own = cases.shift() ?? LetterCase.Lower;
      // The last element stands for all the letters that remain.
      const isMixed = index === lastLetter && cases.some((other) => other !== own);
      return { ...element, letterCase: isMixed ? LetterCase.Mixed : own };
    });
  }

  private set({ name, value }: Setting): void {
    switch (name) {
      case 'alternate':
        this.settings.ignorePunctuation = value === 'shifted';
        break;
      case 'backwards':
        this.settings.backwards = true;
        break;
      case 'caseFirst':
        this.settings.caseFirst = value === 'upper' || value === 'lower' ? value : 'false';
        break;
      case 'caseLevel':
        this.settings.caseLevel = value === 'on';
        break;
      case 'reorder': {
        const reordering = reorderingFor(this.root, value.toLowerCase().split(/\s+/));
        if (reordering === undefined) delete this.settings.reordering;
        else this.settings.reordering = reordering;
        break;
      }
      case 'suppressContractions':
        for (const character of parseCharacterSet(value)) {
          const codePoint = character.codePointAt(0)!;
          this.tailored.set(codePoint, this.mappingsOf(codePoint).slice(-1));
        }
        break;
      // Text is always normalized, and the strength is the caller's to choose.
      case 'normalization':
      case 'strength':
      case 'optimize':
        break;
      default:
        throw new Error(`Unknown collation setting [${name}]`);
    }
  }
}

/** Imports must have been replaced by their rules. */
export function buildTailoring(root: RootOrder, rules: Rule[]): Tailoring {
  return new TailoringBuilder(root).build(rules);
}
