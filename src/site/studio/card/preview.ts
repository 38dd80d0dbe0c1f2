import { frameOf } from '../../../card/frame.js';
import { type CardOptions, cardTextOption } from '../../../card/options.js';
import { cleanText } from '../../../card/text/clean.js';
import { messageOf } from '../../../core/message.js';
import { DARK_SCHEME } from '../../../core/palette.js';
import { showNodes, svgElement } from '../../show-svg.js';
import { button, el } from '../dom.js';
import type { Proof } from './engine.js';
import { cardFields, FIELD_ROLES, type FieldRole, PLACEHOLDERS } from './fields.js';
import { type CardStore, cardOptionsOf, isPoster } from './settings.js';

export type PictureName = 'logo' | 'authorImage';

export interface CardPreview {
  frame: HTMLElement;
  /** Says what is wrong with the card, if anything. */
  note: HTMLElement;
  /** Shows a message there until the card changes. */
  say(message: string): void;
  /** The card that shows, with its pictures. */
  options(): CardOptions;
  /** Rejects, and changes nothing, for a file that is no picture. */
  setPicture(name: PictureName, bytes?: Uint8Array): Promise<void>;
}

export const loadEngine = (): Promise<typeof import('./engine.js')> => import('./engine.js');

/** A card drops empty lines and repeated spaces, but a field that is being typed in needs their room. */
function keepingBlanks(text: string): string {
  const kept = text.replace(/ (?= )/g, '\u00a0').replace(/^(?= *$)/gm, '\u200b');
  return cardTextOption.read(kept) ?? text;
}

/** An empty title, or an empty subtitle that is being edited, gets room for its placeholder. */
function withPlaceholders(
  options: CardOptions,
  focused?: FieldRole,
): { shown: CardOptions; lit: FieldRole[] } {
  const isEmpty = (role: FieldRole): boolean => cleanText(options[role] ?? '') === '';
  const lit = FIELD_ROLES.filter((role) => role === focused || (role === 'title' && isEmpty(role)));
  const standIns = lit.map((role) => [
    role,
    isEmpty(role) ? PLACEHOLDERS[role] : keepingBlanks(options[role] as string),
  ]);
  return { shown: { ...options, ...Object.fromEntries(standIns) }, lit };
}

/** Calls `work` again after it ends if it was asked for meanwhile, so that the last request wins. */
function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let isBusy = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isBusy) return;
    isBusy = true;
    while (isWanted) {
      isWanted = false;
      await work();
    }
    isBusy = false;
  };
}

export function cardPreview(store: CardStore, isOpen: () => boolean): CardPreview {
  const pictures: Partial<Record<PictureName, Uint8Array>> = {};
  const options = (): CardOptions => ({
    ...cardOptionsOf(store.state),
    logo: pictures.logo,
    authorImage: isPoster(store.state) ? pictures.authorImage : undefined,
  });

  const picture = svgElement('svg');
  picture.setAttribute('aria-hidden', 'true');
  const art = picture.appendChild(svgElement('g'));
  art.classList.add('card-art');
  const outlines = picture.appendChild(svgElement('g'));
  const redraw = oneAtATime(draw);
  const fields = cardFields(store, redraw);
  const status = el('p', { role: 'status' }, 'Loading the card engine…');
  // A module that failed to load is not asked for again until the page is.
  const retry = button('chip', 'Try again', () => location.reload());
  retry.hidden = true;
  const cover = el('div', { class: 'card-cover' }, status, retry);
  const frame = el('div', { class: 'frame card', id: 'card' }, picture, fields.element, cover);
  const note = el('p', { class: 'note', role: 'status' });

  let said = '';

  let unitsAcross = 1;
  function fitFields(): void {
    fields.element.style.scale = `${frame.getBoundingClientRect().width / unitsAcross}`;
  }
  new ResizeObserver(fitFields).observe(frame);

  function shape({ preset = 'landscape' }: CardOptions): void {
    const { width, height } = frameOf({ preset, scale: 1 });
    unitsAcross = width;
    frame.style.setProperty('--aspect', `${width / height}`);
    frame.classList.toggle('tall', height >= width);
    picture.setAttribute('viewBox', `0 0 ${width} ${height}`);
    fitFields();
  }

  function show(proof: Proof, lit: FieldRole[]): void {
    showNodes(art, proof.art);
    showNodes(outlines, proof.outlines);
    fields.place(proof.plan, lit);
    cover.hidden = true;
    note.textContent = said || (proof.warning ?? '');
  }

  function showFailure(error: unknown): void {
    const message = `The card could not be drawn: ${messageOf(error)}`;
    (cover.hidden ? note : status).textContent = message;
    cover.classList.add('failed');
    retry.hidden = false;
  }

  async function draw(): Promise<void> {
    const { shown, lit } = withPlaceholders(options(), fields.focused());
    frame.setAttribute('aria-busy', 'true');
    try {
      const proof = await (await loadEngine()).proofOf(shown, lit);
      shape(shown);
      show(proof, lit);
    } catch (error) {
      showFailure(error);
    }
    frame.setAttribute('aria-busy', 'false');
  }

  shape(options());
  store.watchValue(
    (state) => isOpen() && cardOptionsOf(state),
    (wanted) => {
      said = '';
      if (wanted) redraw();
    },
  );
  matchMedia(DARK_SCHEME).addEventListener('change', redraw);

  return {
    frame,
    note,
    say(message) {
      said = message;
      note.textContent = message;
    },
    options,
    async setPicture(name, bytes) {
      const trial: CardOptions = { title: PLACEHOLDERS.title, style: 'poster', [name]: bytes };
      if (bytes) await (await loadEngine()).proofOf(trial, []);
      pictures[name] = bytes;
      await redraw();
    },
  };
}
