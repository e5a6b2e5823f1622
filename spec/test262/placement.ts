import { posix } from 'node:path';
import type { TextIndex } from '../clause-index.ts';
import { Folders, followSiblings, type Home } from './folders.ts';
import {
  chapterOf,
  contains,
  isProperty,
  isSyntax,
  Outline,
  squash,
  textsFor,
  type IdMatch,
  type Section,
} from './outline.ts';
import { withoutParameters } from './sections.ts';
import { isDraft, type Test } from './suite.ts';

/** The ways in which a test finds its clause. */
export const PLACEMENT_RULES = {
  esid: 'Its esid is the id of the clause.',
  'old-id': 'Its esid is an id that the clause once had.',
  'letter-case': 'Its esid is an id of the clause but for letter case.',
  respelled: 'Its esid is the id of the clause but for punctuation or a prefix.',
  production: 'Its esid names a production that the clause defines.',
  corrected: 'Its esid is too coarse or is about something else, so its folder or phase decides.',
  title: 'It has no usable esid, and its path matches the title or grammar of the clause.',
  siblings: 'It has no usable esid, and most tests in its folder that have one are in the clause.',
  listed: 'It has no usable esid, and its folder is on a short list of those that need telling.',
  extends: 'It tests a proposal whose text is not pinned, and which extends the clause.',
} as const;

export type PlacementRule = keyof typeof PLACEMENT_RULES;

export interface Placement {
  /** The name of the text's index. */
  text: string;
  clauseId: string;
  rule: PlacementRule;
}

/** What one test says about itself, by its esid and by its path. */
interface Evidence {
  test: Test;
  folder: string;
  claim?: IdMatch;
  home?: Home;
}

interface Verdict {
  section: Section;
  rule: PlacementRule;
}

/** Chapters whose rules hold for every built-in or every production. */
const GENERAL_CHAPTERS = ['sec-notational-conventions', 'sec-ecmascript-standard-built-in-objects'];
const FUNCTIONS_CHAPTER = 'sec-ecmascript-language-functions-and-classes';

/**
 * Assigns tests to clauses, by path. Drafts, and tests that belong to no clause, are left out.
 * Give it the whole suite, since a test may follow its siblings.
 */
export function placeTests(tests: Test[], indexes: TextIndex[]): Map<string, Placement> {
  const accepted = tests.filter(({ path }) => !isDraft(path));
  const byFolder = new Map<string, Evidence[]>();
  for (const evidence of gatherEvidence(accepted, indexes)) {
    if (!byFolder.has(evidence.folder)) byFolder.set(evidence.folder, []);
    byFolder.get(evidence.folder)!.push(evidence);
  }

  const placements = new Map<string, Placement>();
  for (const siblings of byFolder.values()) {
    const majority = majorityOf(siblings);
    for (const evidence of siblings) {
      const verdict = weigh(evidence, majority);
      if (verdict === undefined) continue;
      const { path, group } = evidence.test;
      const { text, clause } = verdict.section;
      const rule = group === 'proposals' ? 'extends' : verdict.rule;
      placements.set(path, { text, clauseId: clause.id, rule });
    }
  }
  return placements;
}

function gatherEvidence(tests: Test[], indexes: TextIndex[]): Evidence[] {
  const outlines = indexes.map((index) => new Outline(index));
  const foldersByOrder = new Map<string, Folders>();
  return tests.map((test) => {
    const texts = textsFor(test, outlines);
    const order = texts.map(({ name }) => name).join();
    if (!foldersByOrder.has(order)) foldersByOrder.set(order, new Folders(texts));
    const { esid = '' } = test.metadata;
    return {
      test,
      folder: posix.dirname(test.path),
      claim: texts.map((text) => text.find(esid)).find(Boolean),
      home: foldersByOrder.get(order)!.named(test.path),
    };
  });
}

function weigh(evidence: Evidence, majority: Section | undefined): Verdict | undefined {
  const { test, folder, claim, home } = evidence;
  if (claim && !isMisleading(claim, evidence)) return forPhase(claim, test);
  const isNamed = home && (home.folder.startsWith(folder) || isProperty(home.section));
  // What a proposal adds belongs with the object or syntax around it.
  const followsSiblings = majority && !isNamed && test.group !== 'proposals';
  const verdict = followsSiblings ? forPhase({ section: majority, rule: 'siblings' }, test) : home;
  return verdict && claim ? { section: verdict.section, rule: 'corrected' } : verdict;
}

/** A test that must not parse never reaches runtime semantics, so it is of the syntax around them. */
function forPhase(claim: Verdict, { metadata }: Test): Verdict {
  const { clause, parent } = claim.section;
  const isUnreached =
    metadata.negative?.phase === 'parse' && clause.title.startsWith('Runtime Semantics: ');
  if (!isUnreached || parent === undefined) return claim;
  return { section: parent, rule: claim.rule === 'siblings' ? 'siblings' : 'corrected' };
}

/** Whether a valid esid is a worse guide than the test's path. */
function isMisleading({ section: claimed, rule }: IdMatch, { folder, home }: Evidence): boolean {
  const chapter = chapterOf(claimed);
  if (GENERAL_CHAPTERS.includes(chapter.clause.id)) return true;
  if (home === undefined || contains(home.section, claimed)) return false;
  if (contains(claimed, home.section)) return true;
  if (isSyntax(claimed) && !isOfSyntax(folder)) return true;

  const { title, algorithms } = claimed.clause;
  const isOperation = algorithms !== undefined || title.includes('Semantics: ');
  // A test of one method may be about an operation that it calls, but not about another method,
  // unless a subfolder is named for that one, as `Segmenter/prototype/segment/containing` is.
  if (isProperty(home.section)) {
    if (!isProperty(claimed)) return !isOperation;
    const name = (section: Section): string => squash(withoutParameters(section.clause.title));
    const subfolder =
      folder.length > home.folder.length ? squash(posix.basename(folder)) : undefined;
    const isSetter = name(claimed) === name(home.section).replace(/^get/, 'set');
    if (isSetter && title.startsWith('set ')) return false;
    return subfolder === undefined || !name(claimed).endsWith(subfolder);
  }

  // Tests of syntax are often copied from those of another construct, with their esid.
  if (!isSyntax(claimed) || rule === 'production') return false;
  // A case that is repeated for each form of function carries the id of the form.
  if (!isSyntax(home.section)) return chapter.clause.id === FUNCTIONS_CHAPTER;
  if (home.section.parent === undefined) return false;
  const isNeighbour = chapter === chapterOf(home.section);
  return isNeighbour ? !isOperation : title === 'Runtime Semantics: Evaluation';
}

function isOfSyntax(folder: string): boolean {
  return /^(annexB\/)?language\b/.test(folder);
}

/** The section that most of one folder's good ids lie in. */
function majorityOf(siblings: Evidence[]): Section | undefined {
  const votes = siblings.flatMap((evidence) => {
    const { folder, claim, home } = evidence;
    if (claim === undefined || isMisleading(claim, evidence)) return [];
    // Syntax has cross-cutting tests, such as those of tail calls, that say nothing of the folder.
    const isAside = home && isOfSyntax(folder) && !contains(home.section, claim.section);
    return isAside ? [] : [claim.section];
  });
  return followSiblings(votes, siblings.length);
}
