// The page's one frame loop, which every moving background shares.

/** A moving background, as the loop sees it. */
export interface LoopMember {
  advance(elapsedMs: number): void;
  /** Shows the frame that the last tick left with the GPU. */
  finishFrame(): void;
  drawIfDue(): void;
}

/** Backgrounds that do not fit in this much of a frame go first in the next one. */
const FRAME_BUDGET_MS = 6;

/** After a stall, motion carries on from where it was, without a leap. */
const MAX_STEP_MS = 100;

const members = new Set<LoopMember>();
let frameRequest: number | undefined;
let lastTickMs = 0;

/** After a slow tick, the host has the thread to itself for as long again. */
let restUntilMs = 0;

function drawInTurn(startMs: number): void {
  for (const member of members) member.finishFrame();
  for (const member of [...members]) {
    member.drawIfDue();
    // To the back of the queue.
    if (members.delete(member)) members.add(member);
    if (performance.now() - startMs > FRAME_BUDGET_MS) break;
  }
}

function tick(nowMs: number): void {
  frameRequest = requestAnimationFrame(tick);
  const startMs = performance.now();
  // A frame's time can lie before the moment at which the loop was started.
  if (nowMs <= lastTickMs) return;
  const elapsedMs = Math.min(nowMs - lastTickMs, MAX_STEP_MS);
  lastTickMs = nowMs;
  for (const member of members) member.advance(elapsedMs);
  if (startMs < restUntilMs) return;

  drawInTurn(startMs);
  const endMs = performance.now();
  restUntilMs = endMs + (endMs - startMs);
}

export function joinLoop(member: LoopMember): void {
  members.add(member);
  if (frameRequest !== undefined) return;
  lastTickMs = performance.now();
  frameRequest = requestAnimationFrame(tick);
}

export function leaveLoop(member: LoopMember): void {
  members.delete(member);
  if (members.size > 0 || frameRequest === undefined) return;
  cancelAnimationFrame(frameRequest);
  frameRequest = undefined;
}
