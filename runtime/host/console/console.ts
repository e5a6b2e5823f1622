// The `console` global, after https://console.spec.whatwg.org/ and, where that leaves the choice,
// after Node. It is not part of the language, so a host adds it to the realms it wants.
import {
  activeFunction,
  agent,
  type Arguments,
  Attribute,
  captureFrames,
  dataProperty,
  defineProperties,
  formatFrames,
  Get,
  isObject,
  KeyMap,
  method,
  OrdinaryObjectCreate,
  type RealmRecord,
  runInRealm,
  ToBoolean,
  ToNumber,
  ToString,
  toStringTag,
  type Value,
  variadic,
} from '../../../abstract-ops/index.ts';
import { EntryList } from '../../builtins/24-keyed-collections/entry-list.ts';
import { chargeForText } from './cost.ts';
import { formatArguments } from './format.ts';
import { inspect, type InspectOptions } from './inspect.ts';
import { formatTable } from './table.ts';

export type ConsoleLevel = 'log' | 'info' | 'debug' | 'warn' | 'error';

/** Receives the text of each call, with no line feed at its end. A missing level goes to `log`. */
export interface ConsoleClient {
  log?(text: string): void;
  info?(text: string): void;
  debug?(text: string): void;
  warn?(text: string): void;
  error?(text: string): void;
  clear?(): void;
}

export interface ConsoleOptions {
  /** Whether values are printed with ANSI colours. */
  readonly colors?: boolean;
}

const GROUP_INDENT = '  ';

export function installConsole(
  realm: RealmRecord,
  client: ConsoleClient,
  options: ConsoleOptions = {},
): void {
  const methods = Object.entries(methodsOf(new Console(client, options))).map(([name, steps]) => {
    const behaviour = variadic((_thisValue, args) => void steps(args));
    return method(name, 0, behaviour, Attribute.Default);
  });
  runInRealm(realm, () => {
    // For the web's sake, the standard puts an empty object between it and Object.prototype.
    const console = OrdinaryObjectCreate(OrdinaryObjectCreate(realm.objectPrototype));
    defineProperties(console, [...methods, toStringTag('console')], realm);
    defineProperties(realm.globalObject, [dataProperty('console', console)], realm);
  });
}

function methodsOf(console: Console): Record<string, (args: Arguments) => void> {
  return {
    log: (args) => console.log('log', args),
    info: (args) => console.log('info', args),
    debug: (args) => console.log('debug', args),
    warn: (args) => console.log('warn', args),
    error: (args) => console.log('error', args),
    assert: ([condition, ...data]) => console.assert(condition, data),
    clear: () => console.clear(),
    trace: (args) => console.trace(args),
    table: ([data, columns]) => console.table(data, columns),
    dir: ([item, options]) => console.dir(item, options),
    dirxml: (args) => console.log('log', args),
    count: ([label]) => console.count(toLabel(label)),
    countReset: ([label]) => console.countReset(toLabel(label)),
    group: (args) => console.group(args),
    groupCollapsed: (args) => console.group(args),
    groupEnd: () => console.groupEnd(),
    time: ([label]) => console.time(toLabel(label)),
    timeLog: ([label, ...data]) => console.timeLog(toLabel(label), data),
    timeEnd: ([label]) => console.timeEnd(toLabel(label)),
  };
}

class Console {
  private readonly client: ConsoleClient;
  private readonly options: ConsoleOptions;
  private readonly counts = new KeyMap<string, number>();
  private readonly startTimes = new EntryList();
  private groupDepth = 0;

  constructor(client: ConsoleClient, { colors }: ConsoleOptions) {
    this.client = client;
    this.options = { colors };
  }

  log(level: ConsoleLevel, args: Arguments): void {
    this.print(level, formatArguments(args, this.options));
  }

  assert(condition: Value, data: Arguments): void {
    if (ToBoolean(condition)) return;
    const [first, ...rest] = data;
    const message = 'Assertion failed';
    this.log(
      'error',
      typeof first === 'string' ? [`${message}: ${first}`, ...rest] : [message, ...data],
    );
  }

  clear(): void {
    this.groupDepth = 0;
    this.client.clear?.();
  }

  trace(args: Arguments): void {
    const message = formatArguments(args, this.options);
    const head = message === '' ? 'Trace' : `Trace: ${message}`;
    this.print('error', head + formatFrames(captureFrames(activeFunction())));
  }

  table(data: Value, columns: Value): void {
    if (isObject(data)) this.print('log', formatTable(data, columns, this.options));
    else this.log('log', [data]);
  }

  dir(item: Value, options: Value): void {
    this.print('log', inspect(item, toInspectOptions(options, this.options)));
  }

  count(label: string): void {
    const count = (this.counts.get(label) ?? 0) + 1;
    this.counts.set(label, count);
    this.print('log', `${label}: ${count}`);
  }

  countReset(label: string): void {
    if (this.counts.has(label)) this.counts.set(label, 0);
    else this.print('warn', `Count for '${label}' does not exist`);
  }

  group(args: Arguments): void {
    if (args.length > 0) this.log('log', args);
    this.groupDepth++;
  }

  groupEnd(): void {
    if (this.groupDepth > 0) this.groupDepth--;
  }

  time(label: string): void {
    if (this.startTimes.has(label)) this.print('warn', `Timer '${label}' already exists`);
    else this.startTimes.set(label, readClock());
  }

  timeLog(label: string, data: Arguments): void {
    const start = this.startTimes.find(label)?.value as number | undefined;
    if (start === undefined) this.print('warn', `Timer '${label}' does not exist`);
    else this.log('log', ['%s: %s', label, formatDuration(readClock() - start), ...data]);
  }

  timeEnd(label: string): void {
    this.timeLog(label, []);
    const entry = this.startTimes.find(label);
    if (entry !== undefined) this.startTimes.remove(entry);
  }

  private print(level: ConsoleLevel, text: string): void {
    chargeForText(text.length);
    const { client, groupDepth } = this;
    (client[level] ?? client.log)?.call(client, groupDepth > 0 ? indent(text, groupDepth) : text);
  }
}

function indent(text: string, depth: number): string {
  const lines = text.split('\n');
  chargeForText(lines.length * depth * GROUP_INDENT.length);
  const margin = GROUP_INDENT.repeat(depth);
  return margin + lines.join(`\n${margin}`);
}

function toLabel(value: Value): string {
  const label = value === undefined ? 'default' : ToString(value);
  chargeForText(label.length);
  return label;
}

/** The options of `console.dir`. A `depth` of `null` means no limit. */
function toInspectOptions(options: Value, defaults: ConsoleOptions): InspectOptions {
  if (!isObject(options)) return defaults;
  const colors = Get(options, 'colors');
  const depth = Get(options, 'depth');
  return {
    colors: colors === undefined ? defaults.colors : ToBoolean(colors),
    depth: depth === undefined ? undefined : ToNumber(depth ?? Infinity),
  };
}

/**
 * An embedder that supplies the time wants runs that repeat, printed durations included. Otherwise
 * the monotonic clock is the better one: it is finer, and nobody adjusts it.
 */
function readClock(): number {
  const { hooks } = agent.record;
  return hooks.now === Date.now ? hooks.monotonicNow() : hooks.now();
}

/** `1.5ms`, `1.500s`, `1:30.000 (m:ss.mmm)`, `1:00:00.000 (h:mm:ss.mmm)`. */
function formatDuration(milliseconds: number): string {
  if (!(milliseconds >= 1000)) return `${Number(milliseconds.toFixed(3))}ms`;
  const rounded = Math.round(milliseconds);
  const seconds = ((rounded % 60_000) / 1000).toFixed(3);
  const minutes = Math.floor(rounded / 60_000);
  if (minutes === 0) return `${seconds}s`;
  const clock = `${minutes % 60}:${seconds.padStart(6, '0')}`;
  if (minutes < 60) return `${clock} (m:ss.mmm)`;
  return `${Math.floor(minutes / 60)}:${clock.padStart(9, '0')} (h:mm:ss.mmm)`;
}
