// The code section of a compiled file: a script's or a module's declarations, and its functions.
import type { ExportEntry, ImportEntry, ModuleRequest } from '../../parser/16.2-module-entries.ts';
import type { SourceText } from '../../source-text.ts';
import type { SourceType, Unit } from '../../units.ts';
import type { TopLevelDeclarations } from '../code.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { readLayout, StoredTemplate, writeFunction, writeLayout } from './functions.ts';

export function writeUnit(out: ByteWriter, unit: Unit): void {
  writeDeclarations(out, unit.code.declarations);
  writeFunction(out, unit.code.body);
  if (unit.sourceType === 'script') return;
  out.list(unit.requestedModules, (request) => writeRequest(out, request));
  out.list(unit.importEntries, (entry) => writeImport(out, entry));
  out.list(unit.exportEntries, (entry) => writeExport(out, entry));
}

export function readUnit(input: ByteReader, source: SourceText, sourceType: SourceType): Unit {
  const declarations = readDeclarations(input);
  const body = new StoredTemplate(input, source);
  if (sourceType === 'script') return { sourceType, code: { body, declarations } };
  return {
    sourceType,
    code: { body, declarations, hasTopLevelAwait: body.coroutine === 'async' },
    requestedModules: input.list(() => readRequest(input)),
    importEntries: input.list(() => readImport(input)),
    exportEntries: input.list(() => readExport(input)),
  };
}

function writeDeclarations(out: ByteWriter, declarations: TopLevelDeclarations): void {
  const { variableNames, functionNames, blockFunctionNames, lexicals, layout } = declarations;
  for (const names of [variableNames, functionNames, blockFunctionNames]) {
    out.list(names, (name) => out.string(name));
  }
  out.list(lexicals, ({ name, isConstant }) => {
    out.string(name);
    out.flag(isConstant);
  });
  writeLayout(out, layout);
}

function readDeclarations(input: ByteReader): TopLevelDeclarations {
  return {
    variableNames: input.list(() => input.string()),
    functionNames: input.list(() => input.string()),
    blockFunctionNames: input.list(() => input.string()),
    lexicals: input.list(() => ({ name: input.string(), isConstant: input.flag() })),
    layout: readLayout(input),
  };
}

function writeRequest(out: ByteWriter, { specifier, attributes }: ModuleRequest): void {
  out.string(specifier);
  out.list(attributes, ({ key, value }) => {
    out.string(key);
    out.string(value);
  });
}

function readRequest(input: ByteReader): ModuleRequest {
  return {
    specifier: input.string(),
    attributes: input.list(() => ({ key: input.string(), value: input.string() })),
  };
}

function writeImport(out: ByteWriter, entry: ImportEntry): void {
  writeRequest(out, entry.moduleRequest);
  writeOptionalName(out, entry.importName);
  out.string(entry.localName);
}

function readImport(input: ByteReader): ImportEntry {
  return {
    moduleRequest: readRequest(input),
    importName: readOptionalName(input),
    localName: input.string(),
  };
}

function writeExport(out: ByteWriter, entry: ExportEntry): void {
  writeOptionalName(out, entry.exportName);
  if (entry.moduleRequest === null) {
    writeOptionalName(out, entry.localName);
    return;
  }
  writeOptionalName(out, null);
  writeRequest(out, entry.moduleRequest);
  if (entry.exportName !== null) writeOptionalName(out, entry.importName);
}

function readExport(input: ByteReader): ExportEntry {
  const exportName = readOptionalName(input);
  const localName = readOptionalName(input);
  if (exportName === null) return { moduleRequest: readRequest(input), exportName };
  if (localName !== null) return { moduleRequest: null, localName, exportName };
  return { moduleRequest: readRequest(input), importName: readOptionalName(input), exportName };
}

function writeOptionalName(out: ByteWriter, name: string | null): void {
  out.flag(name !== null);
  if (name !== null) out.string(name);
}

function readOptionalName(input: ByteReader): string | null {
  return input.flag() ? input.string() : null;
}
