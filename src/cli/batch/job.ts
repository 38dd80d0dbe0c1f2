import type { CardWarning } from '../../card/warnings.js';
import { messageOf } from '../../core/message.js';
import { type RenderCardOptions, renderCard } from '../../node/render-card.js';
import { type AvatarJob, avatarRenderer } from '../avatar-job.js';

export type JobKind = 'card' | 'avatar';
export type JobOptions = Record<string, unknown>;

export type Outcome = { bytes: Uint8Array; warnings: string[] } | { problem: string };

/** Never rejects. */
export type Draw = (options: JobOptions) => Promise<Outcome>;

type Render = (options: object) => Promise<Uint8Array>;

async function rendererOf(kind: JobKind, definition: unknown): Promise<Render> {
  if (kind === 'card') return (options) => renderCard(options as RenderCardOptions);
  const render = await avatarRenderer(definition as string | undefined);
  return (options) => render(options as AvatarJob);
}

/** Draws in this process. A row's options go over the shared ones. */
export function drawer(kind: JobKind, { definition, ...shared }: JobOptions): Draw {
  let renderer: Promise<Render> | undefined;
  return async (options) => {
    const warnings: string[] = [];
    const onWarning = ({ code, message }: CardWarning): void => {
      // A logo is the same in every row, and is spoken of once, before them.
      if (code !== 'picture') warnings.push(message);
    };
    try {
      renderer ??= rendererOf(kind, definition);
      return { bytes: await (await renderer)({ ...shared, ...options, onWarning }), warnings };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  };
}
