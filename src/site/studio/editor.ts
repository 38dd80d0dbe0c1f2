import type { Parameters, Values } from './link.js';
import type { Store } from './store.js';

/** One tab of the studio. All editors share a store, and with it the seed and the palette. */
export interface Editor {
  /** The `tab` parameter's value. */
  name: string;
  label: string;
  /** Its own settings. Their names are link parameters, so no two editors may share one. */
  settings: Parameters;
  /** Its link parameters that undo leaves alone. */
  view: Parameters;
  /** The settings of a first visit, and after a reset. They may include the palette's. */
  starter?(isDark: boolean): Values;
  /**
   * What its tab starts from, if the link does not open on it and has none of its settings; and
   * after a reset. Unlike the starter, it stays out of the link until then.
   */
  opening?: Values;
  /** The settings without which it does not show the palette. A dropped picture sets them. */
  showingPalette?: Values;
  /** Called when its tab is first opened. Gives the editor's buttons for the top bar. */
  mount(panel: HTMLElement, store: Store): HTMLElement[];
}
