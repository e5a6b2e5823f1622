// The line being typed: Node's readline does the editing, and this paints colours over its work.
import type { Interface, Key } from 'node:readline';
import type { Readable } from 'node:stream';
import { loadNodeModule } from '../node-modules.ts';
import { highlight } from './highlight.ts';
import { HISTORY_SIZE, type HistoryFile } from './history.ts';
import type { Terminal } from './terminal.ts';

const PROMPT = '> ';
const CONTINUATION_PROMPT = '| ';

const SAVE_CURSOR = '\x1b7';
const RESTORE_CURSOR = '\x1b8';
const ERASE_BELOW = '\x1b[J';
const MARK_PASTES = '\x1b[?2004h';
const UNMARK_PASTES = '\x1b[?2004l';

export interface EditorClient {
  /** @param isPasted Whether it ends inside pasted text, so that more is on its way. */
  line(text: string, isPasted: boolean): void;
  cancel(hadText: boolean): void;
  close(): void;
  complete(text: string): [words: string[], partial: string];
}

export class Editor {
  private readonly terminal: Terminal;
  /** Readline gets its keys from us, so that they can be held back while code runs. */
  private readonly keys: Readable;
  private readonly readline: Interface;
  private readonly isDumb = process.env.TERM === 'dumb';
  /** The earlier lines of this input, which decide how this one starts: in a template, say. */
  private earlierText = '';
  private isShown = false;
  private isPasting = false;

  constructor(terminal: Terminal, history: HistoryFile, client: EditorClient) {
    this.terminal = terminal;
    this.keys = new (loadNodeModule('node:stream').PassThrough)();
    let latest: string | undefined;
    this.readline = loadNodeModule('node:readline').createInterface({
      input: this.keys,
      output: terminal.screen,
      terminal: true,
      history: history.load(),
      historySize: HISTORY_SIZE,
      completer: (text: string) =>
        text.trim() === '' ? [[`${text}  `], text] : client.complete(text),
    });
    this.keys.prependListener('keypress', (_text, key: Key) => this.beforeKey(key));
    this.readline.on('line', (text) => {
      this.isShown = false;
      if (text.trim() !== '' && text !== latest) history.add((latest = text));
      client.line(text, this.isPasting);
    });
    this.readline.on('SIGINT', () => client.cancel(this.abandonLine()));
    // Readline would stop the process with the terminal still in raw mode.
    this.readline.on('SIGTSTP', () => this.aside(() => terminal.suspend()));
    this.readline.on('close', () => {
      if (this.isShown) terminal.screen.write('\n');
      this.isShown = false;
      this.control(UNMARK_PASTES);
      client.close();
    });
    this.control(MARK_PASTES);
  }

  type(keys: string): void {
    this.keys.emit('data', keys);
    // Readline loses count of the rows when a line that arrives in one piece wraps.
    Object.assign(this.readline, { prevRows: this.readline.getCursorPos().rows });
    this.paint();
  }

  prompt(earlierLines: readonly string[]): void {
    this.earlierText = earlierLines.map((line) => `${line}\n`).join('');
    this.readline.setPrompt(earlierLines.length === 0 ? PROMPT : CONTINUATION_PROMPT);
    this.isShown = true;
    this.readline.prompt();
  }

  /** Takes the line off the screen while `steps` print, and puts it back below their output. */
  aside(steps: () => void): void {
    if (!this.isShown) return steps();
    const { rows } = this.readline.getCursorPos();
    this.terminal.screen.write(this.isDumb ? '\n' : toLineStart(rows) + ERASE_BELOW);
    steps();
    // Readline starts by going up to where it believes that the prompt is.
    this.control('\n'.repeat(rows));
    this.readline.prompt(true);
    this.paint();
  }

  close(): void {
    this.readline.close();
  }

  private beforeKey({ name }: Key): void {
    if (name === 'paste-start' || name === 'paste-end') this.isPasting = name === 'paste-start';
    if (name === 'return' || name === 'enter') this.paint();
  }

  /** Empties the line, and says whether there was anything on it. */
  private abandonLine(): boolean {
    const hadText = this.readline.line !== '';
    this.isPasting = false;
    this.readline.write('', { ctrl: true, name: 'e' });
    this.readline.write('', { ctrl: true, name: 'u' });
    this.terminal.screen.write('\n');
    this.isShown = false;
    return hadText;
  }

  /** Writes the same characters over the line again, so readline's idea of the screen holds. */
  private paint(): void {
    const { screen, colors } = this.terminal;
    const { line } = this.readline;
    if (!colors || !this.isShown || line === '') return;
    // The start of a line that is taller than the screen cannot be reached.
    if (2 * line.length >= (screen.columns ?? Infinity) * ((screen.rows ?? Infinity) - 1)) return;
    const painted = highlight(this.earlierText + line, this.earlierText.length);
    const home = toLineStart(this.readline.getCursorPos().rows);
    this.control(SAVE_CURSOR + home + this.readline.getPrompt() + painted + RESTORE_CURSOR);
  }

  private control(sequence: string): void {
    if (!this.isDumb) this.terminal.screen.write(sequence);
  }
}

function toLineStart(rowsAbove: number): string {
  return rowsAbove > 0 ? `\r\x1b[${rowsAbove}A` : '\r';
}
