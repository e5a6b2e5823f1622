// The playground's worker. It is bundled with the traced engine.
import { explain } from '../../../runtime/explain/index.ts';
import { compileUnit } from '../../../compiler/units.ts';
import { disassemble, parseModule, parseScript, SourceText } from '../../../compiler/index.ts';
import { provideLocales } from '../../../intl/locale-data/store.ts';
import type { Reply, Request } from './protocol.ts';

const LIMITS = { timeMs: 2000, allocatedBytes: 256e6 };
const MAX_ENTRIES = 3000;
const LONGEST_DUMP = 200_000;
const FILENAME = 'playground.js';

/** A dump that cannot be made is replaced by the reason. */
function dump(make: () => string): string {
  try {
    const text = make();
    if (text.length <= LONGEST_DUMP) return text;
    return `${text.slice(0, LONGEST_DUMP)}\n… cut at ${LONGEST_DUMP} characters`;
  } catch (error) {
    return (error as Error).message;
  }
}

function answer({ program, locales }: Request): Reply {
  if (locales !== undefined) provideLocales(locales.tags, locales.texts);
  const { code, depth, isModule } = program;
  const options = { depth, module: isModule, filename: FILENAME, limits: LIMITS };
  const source = new SourceText(code, FILENAME);
  const showBigInt = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' ? `${value}n` : value;
  return {
    explanation: explain(code, { ...options, maxEntries: MAX_ENTRIES }),
    syntaxTree: dump(() =>
      JSON.stringify((isModule ? parseModule : parseScript)(source), showBigInt, 2),
    ),
    bytecode: dump(() =>
      disassemble(compileUnit(source, isModule ? 'module' : 'script').code.body),
    ),
  };
}

const scope = globalThis as unknown as {
  onmessage: (event: { data: Request }) => void;
  postMessage(reply: Reply): void;
};
scope.onmessage = ({ data }) => scope.postMessage(answer(data));
