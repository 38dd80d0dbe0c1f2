import { quote } from '../problem.js';

export interface Decoded {
  /** With line feeds alone as line ends. */
  text: string;
  /** Set where the encoding had to be guessed. */
  warning?: string;
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

const SAMPLE_LENGTH = 512;

function refuseOtherFiles(bytes: Uint8Array): void {
  const isZip = startsWith(bytes, 0x50, 0x4b, 0x03, 0x04);
  if (isZip || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new Error('it is a workbook or an archive; save the sheet as CSV');
  }
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new Error('it is in UTF-32; save it as UTF-8');
  }
}

/** What a byte-order mark says; or, without one, where the zero halves of UTF-16's ASCII lie. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const leastZeros = 2;
  if (zerosAt(1) > 2 * zerosAt(0) + leastZeros) return 'utf-16le';
  return zerosAt(0) > 2 * zerosAt(1) + leastZeros ? 'utf-16be' : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    const examples = 'such as utf-8, windows-1251 or shift_jis';
    throw new Error(`--encoding must be a known one, ${examples}, not ${quote(encoding)}`);
  }
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = decoderFor(encoding);
  try {
    // Streamed, because in one piece some Node releases read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const withLineFeeds = (text: string): string => text.replace(/\r+\n|\r/g, '\n');

function lineAt(text: string, index: number): number {
  return withLineFeeds(text.slice(0, index)).split('\n').length;
}

/** For a file that is not UTF-8: the code page in which Excel saves in the West. */
function guessWindows1252(bytes: Uint8Array): Decoded {
  const lenient = new TextDecoder().decode(bytes);
  const line = lineAt(lenient, lenient.indexOf('\ufffd'));
  const wrong = lenient.match(/\ufffd/g)?.length ?? 0;
  const sound = lenient.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  if (sound >= wrong) {
    throw new Error(`line ${line} is not UTF-8 like the rest; mend it, or give --encoding`);
  }
  const text = tryDecoding(bytes, 'windows-1252') ?? '';
  // Western words have an accent here and there; other alphabets come out as accents alone.
  const gibberish = /(?:(?![“”„‘’–—…•«»\u00a0])[^\0-\x7f]){4}/.exec(text);
  if (gibberish) {
    const place = `see line ${lineAt(text, gibberish.index)}`;
    const fix = 'save it as UTF-8, or give --encoding, such as windows-1251 or shift_jis';
    throw new Error(`it is neither UTF-8 nor Windows-1252 (${place}); ${fix}`);
  }
  const warning = `line ${line} is not UTF-8, so the file is read as Windows-1252; --encoding sets another`;
  return { text, warning };
}

function decodeBytes(bytes: Uint8Array, asked?: string): Decoded {
  const encoding = evidentEncoding(bytes) ?? asked;
  const text = tryDecoding(bytes, encoding ?? 'utf-8');
  if (text !== undefined) return { text };
  if (encoding) throw new Error(`it is not valid ${encoding}`);
  return guessWindows1252(bytes);
}

/** The text of a file, however a spreadsheet or an editor saved it. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  refuseOtherFiles(bytes);
  const { text, warning } = decodeBytes(bytes, encoding);
  // DOS programs end a file with Ctrl-Z.
  const trimmed = text.replace(/^\ufeff+/, '').replace(/\cZ$/, '');
  if (trimmed.includes('\0')) throw new Error('it is not a text file');
  return { text: withLineFeeds(trimmed), warning };
}

/** A fence comes along when a file is copied out of Markdown. Its line stays, so the numbers hold. */
export function withoutFence(text: string): string {
  return text.replace(/^```\w*(?=\n)|(?<=\n)```\s*$/g, '');
}
