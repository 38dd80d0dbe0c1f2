/** An error's message, without the library's name at its start. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : `${error}`).replace(/^orbfield: /, '');
}
