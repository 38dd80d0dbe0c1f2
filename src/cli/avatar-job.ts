import { createAvatar } from '../avatar/avatar.js';
import { MAX_DEFINITION_LENGTH } from '../avatar/dicebear/definition.js';
import type { AvatarOptions } from '../avatar/options.js';
import type { AvatarStyle } from '../avatar/types.js';
import { type EncodeAvatarOptions, encodeAvatar } from '../node/encode-avatar.js';
import { readUpTo, reasonOf } from '../node/read-file.js';
import { quote } from './problem.js';
import { decodeText, withoutFence } from './table/decode.js';

export interface AvatarJob extends AvatarOptions, EncodeAvatarOptions {
  id: string;
}

export async function readDefinitionFile(path: string): Promise<string> {
  try {
    return withoutFence(decodeText(await readUpTo(path, MAX_DEFINITION_LENGTH)).text);
  } catch (cause) {
    throw new Error(`--definition ${quote(path)} cannot be read: ${reasonOf(cause)}`, { cause });
  }
}

async function diceBearStyle(definition: string): Promise<AvatarStyle> {
  const { fromDiceBear } = await import('../avatar/dicebear/index.js').catch((cause: unknown) => {
    const install = 'npm install @dicebear/core@11';
    throw new Error(`--definition needs the package @dicebear/core: ${install}`, { cause });
  });
  return fromDiceBear(definition);
}

/** @param definition A DiceBear definition's JSON, to draw in place of our styles. */
export async function avatarRenderer(
  definition?: string,
): Promise<(job: AvatarJob) => Promise<Uint8Array>> {
  const own = definition === undefined ? {} : { style: await diceBearStyle(definition) };
  return async ({ id, format, quality, onWarning, ...options }) =>
    encodeAvatar(createAvatar(id, { ...options, ...own }), { format, quality, onWarning });
}
