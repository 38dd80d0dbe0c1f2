import { describe, expect, it } from 'vitest';
import { Store } from './store.js';

describe('Store', () => {
  it('undoes a drag as one step, and redoes it', () => {
    const store = new Store({ seed: 'a' });
    const drag = {};
    for (const hue of [1, 2, 3]) store.set({ hue }, drag);
    store.set({ hue: 4 }, {});
    store.undo();
    expect(store.state.hue).toBe(3);
    store.undo();
    expect([store.state.hue, store.canUndo]).toEqual([undefined, false]);
    store.redo();
    expect(store.state.hue).toBe(3);
  });

  it('forgets what was undone once something else changes', () => {
    const store = new Store({ seed: 'a' });
    store.set({ seed: 'b' });
    store.undo();
    store.set({ seed: 'c' });
    expect(store.canRedo).toBe(false);
  });

  it('makes no step of the view, or of a change that changes nothing', () => {
    const store = new Store({ seed: 'a', colors: ['#ff0000'] });
    store.setView({ time: 3 });
    store.set({ colors: ['#ff0000'] });
    expect(store.canUndo).toBe(false);
  });

  it('keeps the last 200 steps', () => {
    const store = new Store({ seed: 'a' });
    for (let hue = 1; hue <= 300; hue++) store.set({ hue });
    while (store.canUndo) store.undo();
    expect(store.state.hue).toBe(100);
  });
});
