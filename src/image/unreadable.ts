/** A picture that gives no colours. */
export class UnreadablePicture extends Error {
  /** @param reason Follows "the picture". */
  constructor(reason: string, cause?: unknown) {
    super(`orbfield: the picture ${reason}`, { cause });
  }
}

/** One with nothing in it, as a placeholder or a new canvas is. */
export class EmptyPicture extends UnreadablePicture {
  constructor(detail: string) {
    super(`is empty: ${detail}`);
  }
}

export const BROKEN = 'did not load, or is damaged';
