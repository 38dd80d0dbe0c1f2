import { avatarDataUri, createAvatar } from '../../../avatar/avatar.js';
import type { AvatarOptions } from '../../../avatar/options.js';
import { type FileFormat, saveButton } from '../download.js';
import { type AvatarStore, changedOptions, idOf } from './settings.js';

async function pngOf(uri: string, size: number): Promise<Blob> {
  const image = Object.assign(new Image(), { src: uri });
  await image.decode();
  const canvas = new OffscreenCanvas(size, size);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.convertToBlob();
}

export function saveAvatarButton(
  store: AvatarStore,
  format: FileFormat,
  say: (message: string) => void,
): HTMLElement {
  return saveButton(format, say, async () => {
    const id = idOf(store.state);
    const options: AvatarOptions = Object.fromEntries(changedOptions(store.state));
    const size = Number(store.state.avatarSize ?? 128);
    const blob =
      format === 'svg'
        ? new Blob([createAvatar(id, options)], { type: 'image/svg+xml' })
        : await pngOf(avatarDataUri(id, { ...options, animated: false }), size);
    return { blob, subject: id, size: { width: size, height: size } };
  });
}
