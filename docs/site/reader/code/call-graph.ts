import { opensWithProduction, type CodeFile, type Definition } from './model.ts';

export interface CallGraph {
  /** The annotated functions and syntax-directed operations that each annotated function calls. */
  calls: Map<Definition, Definition[]>;
  /** The reverse, and also unannotated callers that are no private helpers, like the interpreter. */
  calledBy: Map<Definition, Definition[]>;
}

/**
 * Relates the annotated functions. A function's calls include those of the unannotated helpers in
 * its own file, and of those elsewhere that it calls directly: going further would make everything
 * call what the error helpers do. A call of a method counts for each method that may answer it.
 * A function such as `Evaluation`, which chooses among productions, counts as itself and not as them all.
 */
export function buildCallGraph(files: CodeFile[]): CallGraph {
  const definitions = files.flatMap((file) => file.definitions);
  const operations = new Set(
    definitions
      .filter(({ annotated }) => annotated && opensWithProduction(annotated))
      .flatMap(({ name }) => /^[^_]+(?=_)/.exec(name) ?? []),
  );
  const isListed = ({ annotated, name }: Definition): boolean =>
    annotated !== undefined || operations.has(name);
  const calls = new Map<Definition, Definition[]>();
  const helpers = new Set<Definition>();
  for (const caller of definitions.filter(({ annotated }) => annotated)) {
    const direct = callees(caller);
    const reached = new Set(direct);
    // A set's iterator also visits what is added on the way.
    for (const callee of reached) {
      if (isListed(callee)) continue;
      if (callee.file === caller.file) helpers.add(callee);
      else if (!direct.includes(callee)) continue;
      for (const next of callees(callee)) reached.add(next);
    }
    calls.set(caller, [...reached].filter(isListed));
  }

  const calledBy = new Map<Definition, Definition[]>();
  const outsiders = definitions.filter(
    (each) => !each.annotated && !helpers.has(each) && standsFor(each) === each,
  );
  for (const caller of [...calls.keys(), ...outsiders]) {
    for (const callee of calls.get(caller) ?? new Set(callees(caller))) {
      if (!callee.annotated) continue;
      if (!calledBy.has(callee)) calledBy.set(callee, []);
      calledBy.get(callee)!.push(caller);
    }
  }
  return { calls, calledBy };
}

function callees({ uses }: Definition): Definition[] {
  return [...uses].flatMap(withOverrides).map(standsFor);
}

function withOverrides(method: Definition): Definition[] {
  return [method, ...method.overrides.flatMap(withOverrides)];
}

/**
 * An internal method such as `internal_get` only dispatches, so it stands for the ordinary
 * object's method that it falls back on. Anything else stands for itself.
 */
export function standsFor(definition: Definition): Definition {
  if (definition.annotated || !definition.name.includes('.internal_')) return definition;
  const fallbacks = [...definition.uses].filter(({ annotated }) => annotated);
  return fallbacks.length === 1 ? fallbacks[0] : definition;
}
