const BAR_WIDTH = 30;
const REDRAW_INTERVAL_MS = 100;

/** Counts finished tests on one line of a terminal. Writes nothing to a file or a pipe. */
export class ProgressBar {
  private done = 0;
  private failed = 0;
  private drawnAt = -Infinity;

  constructor(
    private readonly total: number,
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  ) {}

  advance(passed: boolean): void {
    this.done++;
    if (!passed) this.failed++;
    if (performance.now() - this.drawnAt < REDRAW_INTERVAL_MS) return;
    this.drawnAt = performance.now();
    const bar = '█'.repeat(Math.floor((this.done / this.total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    this.draw(`${bar} ${this.done} of ${this.total}, ${this.failed} failed`);
  }

  clear(): void {
    this.draw('');
  }

  private draw(line: string): void {
    if (this.stream.isTTY) this.stream.write(`\r${line}\x1b[K`);
  }
}
