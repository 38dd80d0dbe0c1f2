import type { Described } from './options.js';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function choiceLabelOf({ choiceLabels }: Described, choice: string): string {
  return choiceLabels?.[choice] ?? capitalised(choice);
}
