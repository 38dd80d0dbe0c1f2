import { checkOption, reject } from '../../core/options.js';
import { findOne } from '../host/find.js';
import { elementOption, type OrbsOptions } from '../options.js';
import { Background } from './background.js';
import type { Orbs } from './orbs.js';

/** Elements that never show their children. */
const CHILDLESS = /^(canvas|img|video|svg|iframe|input|select|textarea)$/;

/**
 * Puts drifting orbs behind an element's content; on `body` they fill the viewport.
 * Returns at once, with a still showing. A target's earlier background is destroyed.
 *
 * @throws TypeError for a wrong target or option. A failing environment never throws.
 */
export function createOrbs(target: Element | string, options: OrbsOptions = {}): Orbs {
  if (!globalThis.document) throw new Error('orbfield: createOrbs needs a DOM; orbsSvg does not');
  const element = findOne(
    'target',
    checkOption('target', elementOption, target),
    document.documentElement,
  );
  if (CHILDLESS.test(element.localName))
    reject('target', 'an element that shows children', element);
  return new Background(element, options);
}
