import { type RenderCardOptions, renderCard } from '../../node/render-card.js';
import { messageOf } from '../problem.js';

export type JobKind = 'card';
export type JobOptions = Record<string, unknown>;

export type Outcome = { bytes: Uint8Array; warnings: string[] } | { problem: string };

/** Never rejects. */
export type Draw = (options: JobOptions) => Promise<Outcome>;

type Render = (options: object) => Promise<Uint8Array>;

const RENDERERS: Record<JobKind, Render> = {
  card: (options) => renderCard(options as RenderCardOptions),
};

/** Draws in this process. A row's options go over the shared ones. */
export function drawer(kind: JobKind, shared: JobOptions): Draw {
  return async (options) => {
    const warnings: string[] = [];
    const onWarning = ({ message }: { message: string }): number => warnings.push(message);
    try {
      return { bytes: await RENDERERS[kind]({ ...shared, ...options, onWarning }), warnings };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  };
}
