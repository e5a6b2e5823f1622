// Loading the playground's data files, and running its worker.
import {
  DATA_GLOBAL,
  type LocaleTables,
  type Program,
  type Reply,
  type Request,
} from '../playground/protocol.ts';

/** The engine stops a program much sooner. This is for a fault of the engine's own. */
const PATIENCE_MS = 20_000;

const loading = new Map<string, Promise<unknown>>();

export function loadData<Data>(key: string): Promise<Data> {
  if (!loading.has(key)) loading.set(key, loadScript(key));
  return loading.get(key) as Promise<Data>;
}

function loadScript(key: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `data/${key}.js`;
    script.onload = () => resolve(Reflect.get(globalThis, DATA_GLOBAL)[key]);
    script.onerror = () => {
      loading.delete(key);
      reject(new Error(`Could not load ${script.src}`));
    };
    document.head.append(script);
  });
}

export class Engine {
  private worker: Worker | undefined;
  private address: string | undefined;
  private hasLocales = false;
  private isBusy = false;
  private latestRun = 0;

  /** Gives nothing if another run is started before this one ends. */
  async run(program: Program): Promise<Reply | undefined> {
    const run = ++this.latestRun;
    const mayUseIntl = /Intl|Temporal|locale/i.test(program.code);
    const [source, locales] = await Promise.all([
      loadData<string>('engine'),
      mayUseIntl ? loadData<LocaleTables>('locales') : undefined,
    ]);
    if (run !== this.latestRun) return undefined;
    if (this.isBusy) this.stop();
    this.address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = (this.worker ??= new Worker(this.address));
    worker.postMessage({
      program,
      locales: this.hasLocales ? undefined : locales,
    } satisfies Request);
    this.hasLocales ||= mayUseIntl;
    this.isBusy = true;
    const reply = await replyOf(worker);
    if (worker !== this.worker) return undefined;
    this.isBusy = false;
    if (typeof reply !== 'string') return run === this.latestRun ? reply : undefined;
    this.stop();
    throw new Error(reply);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.hasLocales = this.isBusy = false;
  }
}

/** The reply, or why there is none. */
function replyOf(worker: Worker): Promise<Reply | string> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS, 'The engine did not answer');
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(`The engine failed: ${event.message}`);
    };
  });
}
