// The read-eval-print loop: it deals out keys to the editor, and finished inputs to the session.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../api/index.ts';
import { ParseError, SourceText } from '../../host/engine.ts';
import { createScriptRecord } from '../../programs/16.1-scripts.ts';
import { LAUNCHER_FILE } from '../built-files.ts';
import { formatParseError } from '../failures.ts';
import { loadNodeModule } from '../node-modules.ts';
import type { Options } from '../options.ts';
import { Editor } from './editor.ts';
import { explainInput } from './explain.ts';
import { HistoryFile } from './history.ts';
import { parseInput } from './input.ts';
import { Session } from './session.ts';
import type { Terminal } from './terminal.ts';

const CTRL_C = '\x03';

const COMMANDS = ['.exit', '.explain', '.help'];

const EXPLAIN = /^\s*\.explain\s/;

const HELP = `.exit     Leave. So does Ctrl-D on an empty line
.explain  Trace the code after it, in a new realm without the variables made here
.help     Print this text
Tab       Complete a name. Press it twice to list the choices
Up, Down  Recall earlier lines
Ctrl-C    Stop the running code, or discard what has been typed
_         The last value

An unfinished input goes on at the next line, and may use await.`;

/** Undefined if the user wants none. */
export function historyPath(env: NodeJS.ProcessEnv): string | undefined {
  const path =
    env.GLOSS262_HISTORY ?? join(loadNodeModule('node:os').homedir(), '.gloss262_history');
  return path === '' ? undefined : path;
}

export class Repl {
  private readonly options: Options;
  private readonly terminal: Terminal;
  private readonly launcher: string;
  private readonly editor: Editor;
  private readonly session: Session;
  private readonly decoder = new TextDecoder();
  /** Keys that the editor has not had yet. It gets none while an input runs. */
  private typedAhead = '';
  /** The lines so far of an unfinished input. */
  private lines: string[] = [];
  private inputCount = 0;
  private needsPrompt = true;
  private isFeeding = false;
  private isClosed = false;

  /** @param launcher The file that starts the command, which `.explain` runs. */
  constructor(
    options: Options,
    terminal: Terminal,
    historyFile: string | undefined,
    launcher = fileURLToPath(new URL(LAUNCHER_FILE, import.meta.url)),
  ) {
    this.launcher = launcher;
    this.options = options;
    this.terminal = terminal;
    terminal.print(`gloss262 ${version}. Type .help for help.`);
    this.editor = new Editor(terminal, new HistoryFile(historyFile, terminal.printError), {
      line: (text, isPasted) => this.takeLine(text, isPasted),
      cancel: (hadText) => this.cancel(hadText),
      close: () => this.close(),
      complete: (text) => this.complete(text),
    });
    this.session = new Session(options, {
      colors: terminal.colors,
      print: (text) => this.editor.aside(() => terminal.print(text)),
      printError: (text) => this.editor.aside(() => terminal.printError(text)),
      block: terminal.block,
      isInterrupted: () => this.receive(terminal.poll(), true),
      idle: () => this.feed(),
    });
  }

  start(): void {
    this.terminal.keyboard.on('data', (bytes: Uint8Array) => {
      if (this.receive(bytes, this.session.isBusy)) this.session.interrupt();
      else this.feed();
    });
    this.terminal.keyboard.on('end', () => this.editor.close());
    this.feed();
  }

  /** Queues keys, and says whether Ctrl-C stops the code. As in a shell, it drops earlier keys. */
  private receive(bytes: Uint8Array, isRunning: boolean): boolean {
    if (bytes.length === 0) return false;
    const keys = this.decoder.decode(bytes, { stream: true });
    const position = isRunning ? keys.lastIndexOf(CTRL_C) : -1;
    this.typedAhead = position < 0 ? this.typedAhead + keys : keys.slice(position + 1);
    return position >= 0;
  }

  /** Hands over a line at a time, as each may start an input that the next must wait for. */
  private feed(): void {
    if (this.isFeeding) return;
    this.isFeeding = true;
    while (!this.session.isBusy && !this.isClosed) {
      if (this.needsPrompt) this.editor.prompt(this.lines);
      this.needsPrompt = false;
      if (this.typedAhead === '') break;
      const [line] = /^[^\r\n]*(\r\n?|\n)?/.exec(this.typedAhead)!;
      const keys = line.slice(0, line.indexOf(CTRL_C) + 1) || line;
      this.typedAhead = this.typedAhead.slice(keys.length);
      this.editor.type(keys);
    }
    this.isFeeding = false;
  }

  private takeLine(text: string, isPasted: boolean): void {
    this.needsPrompt = true;
    const word = text.trim();
    if (this.lines.length === 0) {
      if (word === '') return;
      if (/^\.[a-z]+$/i.test(word)) return this.runCommand(word);
    }
    this.lines.push(text);
    if (!isPasted) this.runLines();
  }

  private runLines(): void {
    if (EXPLAIN.test(this.lines[0])) return this.explainLines();
    const source = new SourceText(this.lines.join('\n'), `<input ${this.inputCount + 1}>`);
    let script;
    try {
      const tree = parseInput(source);
      if (tree === undefined) return;
      script = createScriptRecord(source, tree, this.session.realm);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.terminal.printError(formatParseError(error, this.options));
    }
    this.lines = [];
    this.inputCount++;
    if (script !== undefined) this.session.evaluate(script);
  }

  /** Like any other input, the code may go on at the next line. */
  private explainLines(): void {
    const code = this.lines.join('\n').replace(EXPLAIN, '');
    try {
      if (parseInput(new SourceText(code, '<input>')) === undefined) return;
    } catch (error) {
      // The explanation will give the error, with the rule that the code breaks.
      if (!(error instanceof ParseError)) throw error;
    }
    this.lines = [];
    explainInput(code, this.launcher, this.options, this.terminal);
  }

  private runCommand(name: string): void {
    if (name === '.exit') this.editor.close();
    else if (name === '.help') this.terminal.print(HELP);
    else if (name === '.explain')
      this.terminal.printError('.explain needs code, as in .explain [] + {}');
    else this.terminal.printError(`There is no command ${name}. Type .help for help.`);
  }

  private complete(text: string): [words: string[], partial: string] {
    if (this.lines.length > 0 || !text.startsWith('.')) return this.session.complete(text);
    return [COMMANDS.filter((name) => name.startsWith(text)), text];
  }

  private cancel(hadText: boolean): void {
    if (!hadText && this.lines.length === 0) this.terminal.print('To leave, press Ctrl-D.');
    this.lines = [];
    this.needsPrompt = true;
  }

  private close(): void {
    this.isClosed = true;
    this.session.close();
    this.terminal.close();
  }
}
