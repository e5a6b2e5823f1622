// The trace as a list that is stepped through. Its text is the program's, and never becomes markup.
import { phrasesOf } from '../../../runtime/explain/format.ts';
import type {
  Clause,
  Explanation,
  SourceNode,
  StepNode,
  TraceNode,
} from '../../../runtime/explain/trace.ts';

/** What to light for one entry of the trace. */
export interface Place {
  readonly source?: SourceNode;
  readonly clause?: Clause;
  readonly step?: StepNode;
}

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

export function element<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Unlike `scrollIntoView`, this leaves the page itself where it is. */
export function reveal(item: Element, scroller: Element): void {
  const inner = item.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  scroller.scrollTop += inner.top - outer.top - outer.height / 3;
}

export class TraceList {
  private readonly list = element('trace');
  private readonly slider = element<HTMLInputElement>('position');
  private readonly onMove: (place: Place) => void;
  private places: Place[] = [];
  private rows: HTMLElement[] = [];
  private position = 0;

  constructor(onMove: (place: Place) => void) {
    this.onMove = onMove;
    element('back').onclick = () => this.moveTo(this.position - 1);
    element('forward').onclick = () => this.moveTo(this.position + 1);
    this.slider.oninput = () => this.moveTo(this.slider.valueAsNumber);
    this.list.onclick = ({ target }) => {
      const position = this.rows.indexOf((target as Element).closest('[role=option]')!);
      if (position >= 0) this.moveTo(position);
    };
    this.list.onkeydown = (event) => {
      if (!Object.hasOwn(MOVES, event.key)) return;
      event.preventDefault();
      this.moveTo(this.position + MOVES[event.key]);
    };
  }

  /** @param at The name of the clause to start at. */
  show({ trace, cut }: Explanation, at: string | undefined): void {
    this.places = [];
    this.rows = [];
    for (const node of trace) this.add(node, 0, {});
    this.list.replaceChildren(...this.rows, cut === undefined ? '' : `… ${cut}.`);
    this.slider.max = String(Math.max(this.rows.length - 1, 0));
    this.moveTo(this.places.findIndex(({ clause }) => at !== undefined && clause?.name === at));
  }

  private add(node: TraceNode, level: number, outer: Place): void {
    const place: Place = {
      source: node.type === 'source' ? node : outer.source,
      clause: 'clause' in node ? node.clause : outer.clause,
      step: node.type === 'step' ? node : undefined,
    };
    const row = document.createElement('div');
    row.id = `entry-${this.rows.length}`;
    row.role = 'option';
    row.style.setProperty('--level', String(level));
    for (const { role, text } of phrasesOf(node)) {
      row.append(
        Object.assign(document.createElement('span'), {
          className: `is-${role}`,
          textContent: text,
        }),
      );
    }
    this.places.push(place);
    this.rows.push(row);
    for (const child of node.children) this.add(child, level + 1, place);
  }

  private moveTo(wanted: number): void {
    const last = this.rows.length - 1;
    this.rows[this.position]?.removeAttribute('aria-selected');
    const position = (this.position = Math.max(Math.min(wanted, last), 0));
    this.slider.value = String(position);
    element('count').textContent = `${Math.min(position, last) + 1} of ${last + 1}`;
    element('back').ariaDisabled = String(position === 0);
    element('forward').ariaDisabled = String(position >= last);
    const row = this.rows.at(position);
    if (row !== undefined) {
      row.ariaSelected = 'true';
      this.list.setAttribute('aria-activedescendant', row.id);
      reveal(row, this.list);
    }
    this.onMove(this.places[position] ?? {});
  }
}
