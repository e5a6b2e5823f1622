import type { TextIndex } from '../clause-index.ts';
import type { Test } from './suite.ts';

/** The ways in which a test finds its clause. */
export const PLACEMENT_RULES = {
  esid: 'Its esid is the id of the clause.',
  'old-id': 'Its esid is an id that the clause once had.',
} as const;

export type PlacementRule = keyof typeof PLACEMENT_RULES;

export interface Placement {
  /** The name of the text's index. */
  text: string;
  clauseId: string;
  rule: PlacementRule;
}

/** Assigns tests to clauses, by path. Give it the whole suite: tests are placed by their siblings. */
export function placeTests(tests: Test[], indexes: TextIndex[]): Map<string, Placement> {
  const byId = new Map<string, Placement>();
  for (const { name: text, clauses } of [...indexes].reverse()) {
    for (const { id, oldIds = [] } of clauses) {
      for (const oldId of oldIds) byId.set(oldId, { text, clauseId: id, rule: 'old-id' });
      byId.set(id, { text, clauseId: id, rule: 'esid' });
    }
  }
  const placements = new Map<string, Placement>();
  for (const { path, metadata } of tests) {
    const placement = byId.get(metadata.esid ?? '');
    if (placement) placements.set(path, placement);
  }
  return placements;
}
