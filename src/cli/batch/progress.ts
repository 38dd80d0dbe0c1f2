import { tell } from '../problem.js';

export interface Progress {
  advance(): void;
  /** Prints a message above the bar. */
  tell(message: string): void;
  end(): void;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on a terminal; a log gets the messages alone. */
export function showProgress(total: number): Progress {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return { advance() {}, tell, end() {} };

  const start = performance.now();
  let done = 0;
  let drawnAt = 0;
  function draw(): void {
    drawnAt = performance.now();
    const bar = '█'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const secondsLeft = Math.ceil((((drawnAt - start) / done) * (total - done)) / 1000);
    stderr.write(`${CLEAR_LINE}${bar} ${done}/${total}${done ? `, ${secondsLeft} s left` : ''}`);
  }
  draw();
  return {
    advance() {
      done++;
      if (done === total || performance.now() - drawnAt > REDRAW_MS) draw();
    },
    tell(message) {
      stderr.write(CLEAR_LINE);
      tell(message);
      draw();
    },
    end: () => stderr.write(CLEAR_LINE),
  };
}
