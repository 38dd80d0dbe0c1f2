/** An answer other than the picture, whose message is meant for the client. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(
    status: number,
    message: string,
    headers: Record<string, string> = {},
    cause?: unknown,
  ) {
    // Nobody reads its stack, and in a flood taking one is much of the work.
    const { stackTraceLimit } = Error;
    Reflect.set(Error, 'stackTraceLimit', 0);
    super(message, { cause });
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    this.status = status;
    this.headers = headers;
  }
}

const MAX_QUOTED_LENGTH = 80;
const RETRY_SOON = { 'retry-after': '2' };

export function wrongParameter(name: string, allowed: string, value?: string): Refusal {
  const given =
    value === undefined ? '' : `, not ${JSON.stringify(value.slice(0, MAX_QUOTED_LENGTH))}`;
  return new Refusal(400, `${name} must be ${allowed}${given}`);
}

/** @param cause Is logged, and never sent. */
export function unavailable(message: string, cause?: unknown): Refusal {
  return new Refusal(503, message, RETRY_SOON, cause);
}

/** Runs one of the library's checks, whose complaint is then the client's to hear. */
export function checked<Value>(check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    const complaint = error instanceof TypeError && /^orbfield: (.*)/s.exec(error.message)?.[1];
    throw complaint ? new Refusal(400, complaint) : error;
  }
}
