/** A list that is taken from at the front. The host's `shift` would move all of a long one each time. */
export class Fifo<Item> {
  private items: (Item | undefined)[] = [];
  /** The items before this place have been taken. */
  private head = 0;

  get length(): number {
    return this.items.length - this.head;
  }

  /** The list must not be empty, here and in `shift`. */
  get first(): Item {
    return this.items[this.head]!;
  }

  push(item: Item): void {
    this.items.push(item);
  }

  shift(): Item {
    if (this.items.length === 1) return this.items.pop()!;
    const item = this.first;
    this.items[this.head++] = undefined;
    if (this.head >= this.length) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
    return item;
  }
}
