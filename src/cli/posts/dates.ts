const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const TIME = String.raw`(?:[T ]+\d{1,2}:\d\d.*)?$`;
const WEEKDAY = '(?:[a-z]{3},? )?';

/** ISO 8601 and its looser kin, a feed's date, and JavaScript's `Jul 08 2022`. */
const MACHINE_DATES = [
  String.raw`^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)`,
  String.raw`^${WEEKDAY}(?<day>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4})(?= \d)`,
  String.raw`^${WEEKDAY}(?<month>[a-z]{3}) (?<day>\d\d?) (?<year>\d{4})`,
].map((start) => new RegExp(start + TIME, 'i'));

/** Seconds or milliseconds since 1970. */
const TIMESTAMP = /^(\d{10})(\d{3})?$/;

/** A spreadsheet's count of days, in the years 1982 to 2064, and the count on 1 January 1970. */
const SERIAL = /^[345]\d{4}(?=\.\d+$|$)/;
const SERIAL_OF_1970 = 25_569;

/** The day that the text names, at midnight in UTC. Its own time and zone change nothing. */
function dayOf(text: string): Date | undefined {
  const seconds = TIMESTAMP.exec(text)?.[1];
  if (seconds) return new Date(Number(seconds) * 1000);
  const serial = SERIAL.exec(text)?.[0];
  if (serial) return new Date(Date.UTC(1970, 0, 1 + Number(serial) - SERIAL_OF_1970));
  const parts = MACHINE_DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { year, month = '', day } = parts;
  const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.toLowerCase());
  const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
  const isReal = date.getUTCMonth() === monthIndex && date.getUTCFullYear() === Number(year);
  return isReal ? date : undefined;
}

function longDates(lang: string): Intl.DateTimeFormat {
  const options = { dateStyle: 'long', timeZone: 'UTC' } as const;
  try {
    // Without the second language, an unknown one would give the machine's own.
    return new Intl.DateTimeFormat([lang, 'en'], options);
  } catch {
    // Cards take some tags that Intl does not.
    return new Intl.DateTimeFormat('en', options);
  }
}

/** Writes out a machine's date, and leaves any other text alone: 01/02/2024 could be either month. */
export function dateWriter(lang = 'en'): (text: string) => string {
  const format = longDates(lang);
  return (text) => {
    const day = dayOf(text);
    return day ? format.format(day) : text;
  };
}

/** Gives the day on which a moment falls in a time zone. A moment with no zone is in UTC. */
export function dayFinder(timeZone: string): (moment: string) => string {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return (moment) => moment;
  }
  return (moment) => {
    const iso = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)Z?$/.exec(moment);
    const time = iso ? Date.parse(`${iso[1]}T${iso[2]}Z`) : Number.NaN;
    if (Number.isNaN(time)) return moment;
    const parts = new Map(format.formatToParts(time).map(({ type, value }) => [type, value]));
    return [parts.get('year'), parts.get('month'), parts.get('day')].join('-');
  };
}
