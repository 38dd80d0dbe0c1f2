import { button, el, uniqueId } from './dom.js';
import type { Editor } from './editor.js';
import type { Store } from './store.js';

interface Places {
  list: HTMLElement;
  panels: HTMLElement;
  actions: HTMLElement;
}

const STEP_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** One tab and one panel for each editor. An editor is mounted when its tab is first opened. */
export function tabs(editors: Editor[], store: Store, { list, panels, actions }: Places): void {
  list.setAttribute('role', 'tablist');
  list.setAttribute('aria-label', 'Editors');

  const entries = editors.map((editor, index) => {
    const tab = button('tab', editor.label, () => store.setView({ tab: editor.name }));
    tab.id = uniqueId();
    const panel = el('div', {
      id: uniqueId(),
      class: 'editor',
      role: 'tabpanel',
      'aria-labelledby': tab.id,
    });
    tab.setAttribute('role', 'tab');
    tab.setAttribute('aria-controls', panel.id);
    tab.addEventListener('keydown', ({ key }) => {
      const step = STEP_BY_KEY[key];
      const neighbour =
        step && (list.children[(index + step + editors.length) % editors.length] as HTMLElement);
      if (!neighbour) return;
      neighbour.click();
      neighbour.focus();
    });
    list.append(tab);
    panels.append(panel);
    return { editor, tab, panel, buttons: undefined as HTMLElement[] | undefined };
  });

  store.watchValue(
    () => store.view.tab ?? editors[0]?.name,
    (open) => {
      for (const entry of entries) {
        const isOpen = entry.editor.name === open;
        entry.tab.setAttribute('aria-selected', `${isOpen}`);
        entry.tab.tabIndex = isOpen ? 0 : -1;
        entry.panel.hidden = !isOpen;
        if (!isOpen) continue;
        entry.buttons ??= entry.editor.mount(entry.panel, store);
        actions.replaceChildren(...entry.buttons);
      }
    },
  );
}
