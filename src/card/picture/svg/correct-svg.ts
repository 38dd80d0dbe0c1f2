import { SVG_NAMESPACE } from '../../../core/markup.js';
import type { PictureContext } from '../context.js';
import { lookAlike, pixelsOf } from '../pixels.js';
import { newBudget, TooComplex } from './budget.js';
import { type Correct, correctEmbedded } from './embedded.js';
import { flatten } from './flatten.js';
import { parseXml, xmlBytes } from './xml.js';

const TOO_COMPLEX =
  'is too complex for its styles to be checked, so its colours may be off; save it as a PNG';

const UNREAD = 'has styles that cannot be read, so its colours may be off; save it as a PNG';

/** The original and the rewritten SVG are compared at this many pixels to a unit. */
const TRIAL_SCALE = 2;

async function rewritten(
  bytes: Uint8Array,
  context: PictureContext,
  correct: Correct,
): Promise<Uint8Array> {
  const { engine, shown, report } = context;
  const spend = newBudget();
  const source = parseXml(bytes, spend);
  if (!source) return bytes;
  const { root, followsViewer } = flatten(source, context, report, spend);
  await correctEmbedded(root, context, correct);
  // SVG that was copied out of a page may lack it, and a browser then shows nothing.
  const lacksNamespace = root.name === 'svg' && !root.attribs.xmlns;
  if (lacksNamespace) root.attribs.xmlns = SVG_NAMESPACE;
  const plain = xmlBytes(root);
  if (followsViewer || lacksNamespace) return plain;

  const size = { width: shown.width * TRIAL_SCALE, height: shown.height * TRIAL_SCALE };
  const before = await pixelsOf(engine, bytes, size);
  return lookAlike(before, await pixelsOf(engine, plain, size)) ? bytes : plain;
}

/** The SVG with its CSS worked out, unless that would change nothing that shows. */
export async function correctSvg(
  bytes: Uint8Array,
  context: PictureContext,
  correct: Correct,
): Promise<Uint8Array> {
  try {
    return await rewritten(bytes, context, correct);
  } catch (error) {
    // Takumi has read this file, so it can still be drawn as it is.
    context.report(error instanceof TooComplex ? TOO_COMPLEX : UNREAD);
    return bytes;
  }
}
