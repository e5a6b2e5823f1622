// Runs a program with a tracer listening.
import {
  AgentRecord,
  createError,
  ErrorKind,
  hasKind,
  type HostHooks,
  type JSObject,
  type RealmRecord,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../abstract-ops/index.ts';
import { Budget, LimitError, type Limits } from '../api/limits.ts';
import { formatValue, installConsole } from '../host/console/index.ts';
import {
  createRealm,
  loadModule,
  type ModuleLoader,
  ParseError,
  type PromiseObject,
  runJobs,
  runSource,
  setModuleLoader,
  type SourceText,
} from '../host/engine.ts';
import { installTimers } from '../host/timers/index.ts';
import { probeTable } from './probe-table.ts';
import { probes } from './probes.ts';
import { clip, summarize } from './summary.ts';
import type { Explanation, Outcome } from './trace.ts';
import { Tracer } from './tracer.ts';
import type { TraceSettings } from './tree.ts';

export interface RunSettings extends TraceSettings {
  readonly isModule: boolean;
  readonly line?: number;
  readonly limits: Limits;
  readonly hooks?: Partial<HostHooks>;
  readonly loader?: ModuleLoader;
}

/** What is kept of the console's output, in code units. */
const MOST_OUTPUT = 100_000;

/** @throws {RangeError} If there is no such line. */
export function checkLine(source: SourceText, line: number | undefined): void {
  if (line === undefined) return;
  const last = source.locate(source.text.trimEnd().length).line;
  if (line > last) throw new RangeError(`There is no line ${line}: the code ends on line ${last}`);
}

export function runTraced(source: SourceText, settings: RunSettings): Explanation {
  const { line } = settings;
  const focus = line === undefined ? undefined : { filename: source.filename, line };
  const tracer = new Tracer(probeTable(), { ...settings, focus });
  const session = new Session(settings);
  let outcome: Outcome;
  try {
    outcome = new Budget(settings.limits).run(session.realm, () => session.run(source, tracer));
  } catch (error) {
    if (error instanceof LimitError) outcome = { type: 'stopped', text: error.message };
    else if (error instanceof ParseError) outcome = describeParseError(error);
    else throw error;
  }
  const { trace, cut } = tracer.tree;
  return { format: 1, trace, ...(cut && { cut }), output: session.output, outcome };
}

function describeParseError({ reason, filename, line, column, earlyError }: ParseError): Outcome {
  const text = `SyntaxError: ${reason} (${filename}:${line}:${column})`;
  return { type: 'threw', text, ...(earlyError && { earlyError }) };
}

function describeThrown(thrown: Value, aside = ''): Outcome {
  const earlyError = hasKind(thrown, ErrorKind) ? thrown.data.earlyError : undefined;
  return { type: 'threw', text: summarize(thrown) + aside, ...(earlyError && { earlyError }) };
}

class Session {
  readonly realm: RealmRecord;
  readonly output: string[] = [];
  private readonly settings: RunSettings;
  private readonly unhandled = new Set<PromiseObject>();
  private outputLeft = MOST_OUTPUT;
  /** The timers' clock. It jumps ahead to each timer, so nothing is waited for. */
  private clock = 0;

  constructor(settings: RunSettings) {
    const trackRejection = (promise: JSObject, operation: 'reject' | 'handle'): void => {
      if (operation === 'reject') this.unhandled.add(promise as PromiseObject);
      else this.unhandled.delete(promise as PromiseObject);
    };
    const hooks = { ...settings.hooks, trackRejection, monotonicNow: () => this.clock };
    this.settings = settings;
    this.realm = createRealm(new AgentRecord('literal', hooks));
    installConsole(this.realm, { log: (text) => this.print(text) });
    installTimers(this.realm);
    if (settings.loader !== undefined) setModuleLoader(this.realm, settings.loader);
  }

  private print(text: string): void {
    if (this.outputLeft <= 0) return;
    this.output.push(clip(text, Math.max(this.outputLeft, 2)));
    this.outputLeft -= text.length + 1;
    if (this.outputLeft <= 0) this.output.push(`The output was cut at ${MOST_OUTPUT} characters`);
  }

  run(source: SourceText, tracer: Tracer): Outcome {
    let value: Value;
    try {
      try {
        probes.listener = tracer;
        value = this.evaluate(source);
        tracer.finish();
      } catch (caught) {
        tracer.finish(caught);
        throw caught;
      } finally {
        probes.listener = undefined;
      }
    } catch (caught) {
      return describeThrown(thrownValue(caught));
    }
    const [rejected] = this.unhandled;
    if (rejected === undefined) return this.completion(value);
    return describeThrown(rejected.data.result, ' (in a promise)');
  }

  private completion(value: Value): Outcome {
    const text = typeof value === 'string' ? JSON.stringify(value) : formatValue(value, {});
    return { type: 'completed', text: clip(text, MOST_OUTPUT) };
  }

  private evaluate(source: SourceText): Value {
    if (!this.settings.isModule) {
      const value = runSource(source, this.realm);
      this.runAllJobs();
      return value;
    }
    const module = loadModule(this.realm, source);
    this.settle(module.LoadRequestedModules());
    module.Link();
    this.settle(module.Evaluate());
    return undefined;
  }

  private settle(promise: PromiseObject): void {
    this.runAllJobs();
    if (promise.data.state === 'rejected') throw new ThrowCompletion(promise.data.result);
    if (promise.data.state === 'pending')
      throw new ThrowCompletion(createError('Error', 'A top-level await never settled'));
  }

  private runAllJobs(): void {
    for (let delay = runJobs(); delay !== undefined; delay = runJobs()) this.clock += delay;
  }
}
