import type { FinalizationCell } from '../../../abstract-ops/index.ts';

/** A host registry that also lists its cells, so that `limits.retainedBytes` can count their held values. */
export class ListedRegistry extends FinalizationRegistry<FinalizationCell> {
  private readonly cells: Set<FinalizationCell>;
  private readonly cellsByToken = new WeakMap<WeakKey, Set<FinalizationCell>>();

  constructor(onCollected: (cell: FinalizationCell) => void) {
    super((cell) => {
      this.forget(cell);
      onCollected(cell);
    });
    this.cells = new Set();
  }

  override register(target: WeakKey, cell: FinalizationCell, token?: WeakKey): void {
    super.register(target, cell, token);
    this.cells.add(cell);
    if (token !== undefined)
      this.cellsByToken.set(token, (this.cellsByToken.get(token) ?? new Set()).add(cell));
  }

  override unregister(token: WeakKey): boolean {
    for (const cell of this.cellsByToken.get(token) ?? []) this.cells.delete(cell);
    this.cellsByToken.delete(token);
    return super.unregister(token);
  }

  private forget(cell: FinalizationCell): void {
    const token = cell.unregisterToken?.deref();
    if (token !== undefined) this.cellsByToken.get(token)?.delete(cell);
    this.cells.delete(cell);
  }
}
