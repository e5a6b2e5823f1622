// Globals and imports. A lexical global or an imported variable never moves, and never goes back
// into its dead zone, so after one successful access its cell is used without any check.
import {
  ALWAYS_VALID,
  Attribute,
  guardLayout,
  isPlainWritable,
  type RealmRecord,
  SlotEnvironment,
  UNINITIALIZED,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { SlotModuleEnvironment } from '../environments.ts';
import { type Handlers, type Instruction, Shortcut } from '../instruction.ts';
import { environmentAt, variableOperations } from '../operations/variables.ts';

function rememberCell(i: Instruction, env: SlotEnvironment, name: string, isWrite: boolean): void {
  const { slot, mutable } = env.layout.bindings.get(name)!;
  if (env.values[slot] === UNINITIALIZED || (isWrite && !mutable)) return;
  i.shortcut = isWrite ? Shortcut.SetGlobal : Shortcut.GetGlobal;
  i.guard = ALWAYS_VALID;
  i.cells = env.values;
  i.slot = slot;
}

export function rememberGlobal(i: Instruction, { globalEnv, globalObject }: RealmRecord): void {
  const isWrite = i.op === Op.SetGlobal;
  if (globalEnv.declarativeRecord.HasBinding(i.name)) {
    return rememberCell(i, globalEnv.declarativeRecord as SlotEnvironment, i.name, isWrite);
  }
  const property = globalObject.shape.find(i.name);
  if (property === undefined || property.attributes & Attribute.Indirect) return;
  if (isWrite && !isPlainWritable(property)) return;
  i.shortcut = isWrite ? Shortcut.SetGlobal : Shortcut.GetGlobal;
  i.guard = guardLayout(globalObject);
  // The slot is a plain value's for as long as the guard holds.
  i.cells = globalObject.slots as Value[];
  i.slot = property.slot;
}

export const cachedGlobals = {
  [Op.GetGlobal](r, i, frame) {
    variableOperations[Op.GetGlobal](r, i, frame);
    rememberGlobal(i, frame.realm);
  },
  [Op.GetGlobalIfDefined](r, i, frame) {
    variableOperations[Op.GetGlobalIfDefined](r, i, frame);
    rememberGlobal(i, frame.realm);
  },
  [Op.SetGlobal](r, i, frame) {
    variableOperations[Op.SetGlobal](r, i, frame);
    rememberGlobal(i, frame.realm);
  },
  [Op.GetImport](r, i, frame) {
    variableOperations[Op.GetImport](r, i, frame);
    const importer = environmentAt(frame, i.b) as SlotModuleEnvironment;
    const indirection = importer.imports.get(i.name);
    const exporter = indirection === undefined ? importer : indirection.module.environment;
    if (exporter instanceof SlotEnvironment) {
      rememberCell(i, exporter, indirection?.targetName ?? i.name, false);
    }
  },
} satisfies Handlers;
