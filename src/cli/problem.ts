const MAX_QUOTED_LENGTH = 60;

/** A user's text in a message: short, on one line, and with no control code for the terminal. */
export function quote(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, '\ufffd');
}

export function tell(message: string): void {
  process.stderr.write(`orbfield: ${message}\n`);
}

/** What only the library can check, it names by its own options. */
export function inFlagTerms(message: string): string {
  return message
    .replace(/^(logo|scale|style) must/, '--$&')
    .replace(/^fonts\[(\d+)\]/, (_, index) => `--font number ${Number(index) + 1}`);
}
