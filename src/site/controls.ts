import debounce from 'debounce';
import type { Orbs } from 'orbfield';

const COPIED_MS = 2000;

/** Safari throws when the address is replaced more than 100 times in ten seconds. */
const ADDRESS_MS = 150;

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function quoteAttribute(text: string): string {
  return `"${text.replace(/["&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

function announce(message: string): void {
  byId('status').textContent = message;
}

function connectPalette(orbs: Orbs): void {
  function showPalette(): void {
    const { seed, hue } = orbs.options;
    document.querySelectorAll('.swatches li').forEach((swatch, index) => {
      swatch.textContent = orbs.palette.colors[index] as string;
    });
    byId('snippet-seed').textContent = quoteAttribute(seed);
    byId('snippet-hue').textContent = `"${hue}"`;
  }
  showPalette();
  orbs.addEventListener('change', showPalette);

  function saveLink(): void {
    const url = new URL(location.href);
    url.searchParams.set('seed', orbs.options.seed);
    url.searchParams.set('hue', `${orbs.options.hue}`);
    history.replaceState(null, '', url);
  }
  const saveLinkSoon = debounce(saveLink, ADDRESS_MS);
  byId('randomise').addEventListener('click', () => {
    announce(`New colours, from hue ${orbs.palette.hue}`);
    if (!saveLinkSoon.isPending) saveLink();
    saveLinkSoon();
  });
}

function connectPause(orbs: Orbs): void {
  const button = byId('pause');
  let paused = false;
  function showState(): void {
    button.classList.toggle('paused', paused);
    button.classList.toggle('idle', !paused && !orbs.playing);
    button.setAttribute('aria-label', `${paused ? 'Play' : 'Pause'} the background`);
  }
  showState();
  orbs.addEventListener('change', showState);
  button.addEventListener('click', () => {
    paused = !paused;
    if (paused) orbs.pause();
    else orbs.play();
    showState();
  });
}

function connectCopy(): void {
  const button = byId('copy');
  const snippet = byId('snippet');
  byId('snippet-source').textContent = quoteAttribute(
    new URL('embed/orbfield.js', location.href).href,
  );
  const resetSoon = debounce(() => {
    button.textContent = 'Copy';
  }, COPIED_MS);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(snippet.textContent);
      button.textContent = 'Copied';
    } catch {
      // Over plain HTTP there is no clipboard; the visitor can still copy a selection.
      getSelection()?.selectAllChildren(snippet);
      button.textContent = 'Selected';
    }
    announce(button.textContent);
    resetSoon();
  });
}

export function connectControls(orbs: Orbs): void {
  connectPalette(orbs);
  connectPause(orbs);
  connectCopy();
}
