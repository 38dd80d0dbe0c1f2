/** Writes, unless a change that was asked for later has been written already. */
type Commit = (write: () => Promise<void>) => Promise<void>;

interface Line {
  underWay: number;
  lastAsked: number;
  lastWritten: number;
  writing: Promise<unknown>;
}

/**
 * Makes the changes to a key take effect in the order in which they were asked for. An upload takes
 * a while, and must not bring back a photo that was deleted or replaced meanwhile.
 */
export class WriteOrder {
  readonly #lines = new Map<string, Line>();

  async change(key: string, work: (commit: Commit) => Promise<void>): Promise<void> {
    const line = this.#lines.get(key) ?? {
      underWay: 0,
      lastAsked: 0,
      lastWritten: 0,
      writing: Promise.resolve(),
    };
    this.#lines.set(key, line);
    const turn = ++line.lastAsked;
    const commit: Commit = (write) => {
      const written = line.writing.then(async () => {
        if (turn < line.lastWritten) return;
        await write();
        line.lastWritten = turn;
      });
      line.writing = written.catch(() => {});
      return written;
    };
    line.underWay++;
    try {
      await work(commit);
    } finally {
      if (--line.underWay === 0) this.#lines.delete(key);
    }
  }
}
