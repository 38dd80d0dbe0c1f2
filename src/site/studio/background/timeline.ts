import type { Orbs } from 'orbfield';
import { el, iconButton, setIcon, setUsable } from '../dom.js';
import { showProgress } from '../widgets.js';
import type { BackgroundStore } from './settings.js';

/** Without a loop, the scrubber spans the minute that the motion is in. */
const SPAN_SECONDS = 60;
const STEP_SECONDS = 0.1;
const REFRESH_MS = 250;
const TIME_DIGITS = 3;

/** Play, pause and the scrubber. The link carries `time` only while paused, and then opens paused. */
export function timeline(orbs: Orbs, store: BackgroundStore): HTMLElement {
  const range = el('input', { type: 'range', min: 0, step: STEP_SECONDS, 'aria-label': 'Time' });
  const clock = el('span', { class: 'clock', 'aria-hidden': 'true' });
  const isPaused = (): boolean => store.view.time !== undefined;
  const pauseAt = (time: number): void =>
    store.setView({ time: Number(time.toFixed(TIME_DIGITS)) });
  const toggle = iconButton('pause', 'Pause', () => {
    if (isPaused()) store.setView({ time: undefined });
    else if (orbs.playing) pauseAt(orbs.time);
  });
  let start = 0;
  /** Where the motion was, at the usual speed, when the speed went to 0. */
  let timeBeforeStill: number | undefined;
  let refresh: number | undefined;

  function showTime(): void {
    const { loop, speed } = orbs.options;
    const span = loop ?? SPAN_SECONDS;
    // The far end belongs to the span that is showing, or a drag there would leap to the next.
    if (orbs.time < start || orbs.time > start + span) start = Math.floor(orbs.time / span) * span;
    range.max = `${span}`;
    range.value = `${orbs.time - start}`;
    range.disabled = speed === 0;
    clock.textContent = `${(loop ? orbs.time - start : orbs.time).toFixed(1)} s`;
    range.setAttribute('aria-valuetext', clock.textContent);
    showProgress(range);
  }

  function showState(): void {
    if (orbs.playing) setIcon(toggle, 'pause', 'Pause');
    else setIcon(toggle, 'play', 'Play');
    const canPlay = orbs.playing || (isPaused() && orbs.options.speed > 0);
    setUsable(toggle, canPlay);
    if (!canPlay)
      toggle.title =
        'Nothing moves at speed 0, under reduced motion, or on a slow device without WebGL';
    clearInterval(refresh);
    if (orbs.playing) refresh = window.setInterval(showTime, REFRESH_MS);
    showTime();
  }

  range.addEventListener('input', () => pauseAt(start + range.valueAsNumber));
  store.watchValue(
    () => store.view.time as number | undefined,
    (time) => {
      if (time === undefined) orbs.play();
      else {
        orbs.pause();
        orbs.seek(time);
      }
      showState();
    },
  );
  store.watchValue(
    ({ speed, loop }) => [speed, loop],
    ([speed, loop]) => {
      start = 0;
      // An embedded still shows the first moment, so its preview does too.
      if (speed === 0) {
        timeBeforeStill ??= orbs.time;
        orbs.seek(0);
      } else if (timeBeforeStill !== undefined) {
        orbs.seek(loop ? timeBeforeStill : timeBeforeStill / (speed ?? 1));
        timeBeforeStill = undefined;
      }
      // A new speed moves the clock under the same picture, and the link has to follow.
      if (isPaused()) pauseAt(orbs.time);
      showState();
    },
  );

  let wasPlaying = orbs.playing;
  orbs.addEventListener('change', () => {
    if (orbs.playing !== wasPlaying) showState();
    wasPlaying = orbs.playing;
  });
  return el('div', { class: 'timeline' }, toggle, range, clock);
}
