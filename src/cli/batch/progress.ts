import { clamp } from '../../core/math.js';
import { tell } from '../problem.js';

export interface Progress {
  advance(): void;
  /** Prints a message above the bar. */
  tell(message: string): void;
  end(): void;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;

/** Until then the pace is mostly that of starting up, and no guide to the rest. */
const WARM_UP_MS = 2000;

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
    const secondsLeft = Math.ceil((((drawnAt - start) / done) * (total - done)) / 1000);
    const estimate = drawnAt - start > WARM_UP_MS && done > 0 ? `, ${secondsLeft} s left` : '';
    const count = ` ${done}/${total}${estimate}`;
    // A line that wrapped could not be redrawn.
    const width = clamp((stderr.columns || Infinity) - count.length - 1, 0, BAR_WIDTH);
    const bar = '█'.repeat(Math.floor((done / total) * width)).padEnd(width, '░');
    stderr.write(`${CLEAR_LINE}${bar}${count}`);
  }
  draw();
  // After Ctrl-C, the count stays and the prompt gets a line of its own.
  const endLine = (): boolean => stderr.write('\n');
  process.once('exit', endLine);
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
    end() {
      process.off('exit', endLine);
      stderr.write(CLEAR_LINE);
    },
  };
}
