import { describeOutcome } from '../../../runtime/explain/format.ts';
import { fragmentFor, type Program, programIn, type Reply } from '../playground/protocol.ts';
import { Engine } from './playground-data.ts';
import { Editor } from './playground-editor.ts';
import { showGloss } from './playground-gloss.ts';
import { element, type Place, TraceList } from './playground-trace.ts';

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MS = 400;

const examples = element<HTMLSelectElement>('examples');
const depth = element<HTMLSelectElement>('depth');
const isModule = element<HTMLInputElement>('module');
const outcome = element('outcome');
const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];

const engine = new Engine();
const editor = new Editor(element('editor'), () => void run(), scheduleAddress);
const traceList = new TraceList(light);

/** The text that the trace is of. */
let tracedCode = '';
let addressTimer: number | undefined;

function currentProgram(): Program {
  const levels = depth.value === '' ? undefined : Number(depth.value);
  return { code: editor.code, depth: levels, isModule: isModule.checked };
}

function writeAddress(program: Program): void {
  clearTimeout(addressTimer);
  history.replaceState(null, '', `#${fragmentFor(program)}`);
}

function scheduleAddress(): void {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => writeAddress(currentProgram()), ADDRESS_DELAY_MS);
}

function light(place: Place): void {
  const { source } = place;
  const isInEditor = source?.filename === 'playground.js' && editor.code === tracedCode;
  editor.light(isInEditor ? source : undefined);
  void showGloss(place);
}

function setOutcome(state: string, text: string): void {
  outcome.dataset.state = state;
  outcome.textContent = text;
}

async function run(at?: string): Promise<void> {
  const program = { ...currentProgram(), at };
  writeAddress(program);
  setOutcome('running', 'Running…');
  try {
    const reply = await engine.run(program);
    if (reply !== undefined) show(program, reply);
  } catch (error) {
    setOutcome('failed', (error as Error).message);
  }
}

function show({ code, at }: Program, { explanation, syntaxTree, bytecode }: Reply): void {
  const { output } = explanation;
  tracedCode = code;
  element('output').textContent = output.join('\n');
  element('output-tab').textContent = output.length > 0 ? `Output (${output.length})` : 'Output';
  element('tree').textContent = syntaxTree;
  element('bytecode').textContent = bytecode;
  traceList.show(explanation, at);
  setOutcome(explanation.outcome.type, describeOutcome(explanation.outcome));
}

function open(program: Program): void {
  const value = String(program.depth ?? '');
  if (![...depth.options].some((option) => option.value === value))
    depth.add(new Option(value, value));
  editor.code = program.code;
  depth.value = value;
  isModule.checked = program.isModule;
  void run(program.at);
}

function selectTab(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    element(tab.getAttribute('aria-controls')!).hidden = tab !== chosen;
  }
}

for (const tab of tabs) tab.onclick = () => selectTab(tab);
element('run').onclick = depth.onchange = isModule.onchange = () => void run();
examples.onchange = () => {
  const example = programIn(examples.value);
  examples.value = '';
  if (example !== undefined) open(example);
};
addEventListener('hashchange', () => {
  const program = programIn(location.hash.slice(1));
  if (program !== undefined) open(program);
});

selectTab(tabs[0]);
open(programIn(location.hash.slice(1)) ?? programIn(examples.options[1].value)!);
