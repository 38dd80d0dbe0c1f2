import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const wrapper = createRequire(import.meta.url).resolve('@axe-core/playwright');
const AXE = createRequire(wrapper).resolve('axe-core/axe.min.js');

/**
 * What all of axe's default rules find. `AxeBuilder` sends the unminified source twice a run, opens
 * a second page, and describes every element that passes, which costs more than the rules do.
 */
export async function axeViolations(page) {
  if (page.frames().length > 1) throw new Error('A page with frames needs AxeBuilder');
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(readFileSync(AXE, 'utf8'));
  return page.evaluate(async () => (await axe.run({ resultTypes: ['violations'] })).violations);
}
