import type { Declaration } from './options.js';

export const languageOption: Declaration<string> = {
  type: 'text',
  allowed: 'a language tag such as "ja" or "zh-TW"',
  read(value) {
    const isTag = typeof value === 'string' && /^[a-z]{2,3}([-_][a-z\d]{1,8}){0,4}$/i.test(value);
    return isTag ? value.replaceAll('_', '-') : undefined;
  },
};
