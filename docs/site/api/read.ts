// Asks typedoc what the entry points export.
import { join, relative, sep } from 'node:path';
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  OptionDefaults,
  type Reflection,
  ReflectionKind,
  TSConfigReader,
} from 'typedoc';
import ts from 'typescript';
import type { EntryPoint } from '../../../runtime/packaging/entry-points.ts';
import { UserError } from '../../../spec/project.ts';
import { type Code, declarationCode } from './code.ts';

export interface Api {
  /** In the order of the entry points. */
  readonly modules: readonly { specifier: string; reflection: DeclarationReflection }[];
  /** The text of each declaration and signature. */
  readonly code: ReadonlyMap<Reflection, Code>;
  readonly bySymbol: ReadonlyMap<ts.Symbol, Reflection>;
  /** Where something is declared, unless that is in a package. The file is from the project's root. */
  sourceOf(reflection: DeclarationReflection): { file: string; line: number } | undefined;
}

export async function readApi(entries: readonly EntryPoint[], root: string): Promise<Api> {
  const files = entries.map(({ source }) => join(root, source).replaceAll(sep, '/'));
  const application = await Application.bootstrap(
    {
      entryPoints: files,
      tsconfig: join(root, 'tsconfig.json'),
      alwaysCreateEntryPointModule: true,
      blockTags: [...OptionDefaults.blockTags, '@spec'],
      modifierTags: [...OptionDefaults.modifierTags, '@compiled'],
      excludeExternals: true,
      excludeInternal: true,
      excludePrivate: true,
      sort: ['source-order'],
      name: 'API',
      readme: 'none',
      disableGit: true,
      sourceLinkTemplate: '{path}',
      // That is the job of `npm run typecheck`.
      skipErrorChecking: true,
      logLevel: 'Error',
    },
    [new TSConfigReader()],
  );
  // Only what the entry points import is compiled, and not all that tsconfig.json includes.
  const { options, logger } = application;
  options.setCompilerOptions(files, options.getCompilerOptions(logger), undefined);

  const code = new Map<Reflection, Code>();
  const bySymbol = new Map<ts.Symbol, Reflection>();
  const record = (context: Context, reflection: Reflection, node?: ts.Node): void => {
    const found = node && declarationCode(node, reflection.name, context.checker);
    if (found !== undefined) code.set(reflection, found);
  };
  application.converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, reflection, node) =>
    record(context, reflection, node),
  );
  application.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    if (symbol === undefined) return;
    if (!bySymbol.has(symbol)) bySymbol.set(symbol, reflection);
    // A type and a value may share a name, and so a symbol.
    const isType = reflection.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface]);
    const node = symbol.declarations?.find((it) => declaresType(it) === isType);
    record(context, reflection, node);
  });

  const project = await application.convert();
  const sourceOf: Api['sourceOf'] = ({ sources }) => {
    const source = sources?.[0];
    if (source === undefined || source.fullFileName.includes('/node_modules/')) return undefined;
    return { file: relative(root, source.fullFileName).replaceAll(sep, '/'), line: source.line };
  };
  const modules = entries.map(({ specifier, source }) => {
    const reflection = project?.children?.find((child) => sourceOf(child)?.file === source);
    if (reflection === undefined) throw new UserError(`typedoc could not read ${source}.`);
    return { specifier, reflection };
  });
  return { modules, code, bySymbol, sourceOf };
}

function declaresType(node: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}
