// What `spec/nothing-to-implement.ts` says of a clause, or of one of its algorithms.
import { isWithin, type Clause } from '../../../spec/clause-index.ts';
import {
  algorithmsWithNothingToImplement,
  nothingToImplement,
} from '../../../spec/nothing-to-implement.ts';
import { markup, type Content } from '../html.ts';
import { renderSummary } from './function.ts';
import { besideTheText } from './implementations.ts';
import type { ClauseView } from './view.ts';

interface Exemption {
  outer: Clause;
  reason: string;
}

/** The entry for the clause, or for a clause around it. */
export function exemptionOf({ book, clause }: ClauseView): Exemption | undefined {
  const reasons = nothingToImplement[book.name] ?? {};
  const outer = book.index.clauses.find(
    ({ id, number }) => Object.hasOwn(reasons, id) && isWithin(clause.number, number),
  );
  return outer && { outer, reason: reasons[outer.id] };
}

/** Said on the listed clause itself, and wherever else a reader would expect code. */
export function renderExemption(view: ClauseView): Content {
  const exemption = exemptionOf(view);
  if (exemption === undefined || besideTheText(view.implementations).length > 0) return undefined;
  if (exemption.outer !== view.clause && view.clause.algorithms === undefined) return undefined;
  return renderReason(exemption.outer.number, exemption.reason);
}

/** Why one algorithm of a clause that has others needs no function, if it is listed. */
export function exemptionOfAlgorithm(
  { book, clause }: ClauseView,
  algorithm: number,
): string | undefined {
  return algorithmsWithNothingToImplement[book.name]?.[clause.id]?.[algorithm];
}

export function renderExemptionOfAlgorithm(view: ClauseView, algorithm: number): Content {
  const reason = exemptionOfAlgorithm(view, algorithm);
  return reason && renderReason(`algorithm ${algorithm}`, reason);
}

function renderReason(place: string, reason: string): Content {
  return markup`<p class="exempt">Nothing to implement in ${place}. ${renderSummary(reason)}</p>`;
}
