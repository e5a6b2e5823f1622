import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export interface Span {
  readonly start: number;
  readonly end: number;
}

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.null, tags.bool], color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: tags.number, color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--code-comment)' },
  { tag: tags.className, color: 'var(--code-type)' },
]);

const LIT = Decoration.mark({ class: 'lit' });
const lightSpan = StateEffect.define<Span | undefined>();

/** An edit puts the light out, as the trace is then of another text. */
const litSpan = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(lightSpan));
    if (effect === undefined) return docChanged ? Decoration.none : lit;
    const span: Span | undefined = effect.value;
    return span ? Decoration.set(LIT.range(span.start, span.end)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onRun: () => void, onEdit: () => void) {
    const run = (): boolean => {
      onRun();
      return true;
    };
    const extensions = [
      lineNumbers(),
      history(),
      bracketMatching(),
      javascript(),
      syntaxHighlighting(COLOURS),
      keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      litSpan,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  set code(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, userEvent: 'load' });
  }

  light(span: Span | undefined): void {
    this.view.dispatch({ effects: lightSpan.of(span) });
    if (span === undefined) return;
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(span.start);
    const isHidden =
      top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (isHidden) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
