// A minute of distinct and malformed requests, at ten times what the service can draw.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { FINISH_NAMES } from '../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { median } from './measure.js';
import { round } from './race.js';
import { type Memory, startService } from './servers.js';

const CALIBRATION_MS = 8000;
const LOAD_MS = 60_000;
const OVERLOAD = 10;
const TICK_MS = 20;
const MAX_SOCKETS = 2000;

/** One malformed request goes with each this many sound ones. */
const SOUND_PER_MALFORMED = 4;

const HASH_LENGTH = 32;
const ideographs = (n: number): string =>
  encodeURIComponent(
    String.fromCodePoint(
      ...Array.from({ length: 12 }, (_, step) => 0x4e00 + ((n * 97 + step * 1709) % 20_000)),
    ),
  );

/** Each look in turn, and each with every finish or none. */
function lookAndFinish(turn: number): string {
  const look = LOOK_NAMES[turn % LOOK_NAMES.length];
  const finish = FINISH_NAMES[(turn + Math.floor(turn / LOOK_NAMES.length)) % FINISH_NAMES.length];
  return `look=${look}&finish=${finish}`;
}

/** Mostly small pictures, as a real crowd asks for; now and then the largest of each kind. */
function soundPath(n: number): string {
  if (n % 809 === 0) return `/v1/background?seed=${n}&blur=0&count=64`;
  if (n % 607 === 0)
    return `/v1/card?title=${n}&style=poster&preset=story&scale=2&${lookAndFinish(n / 607)}`;
  if (n % 401 === 0) return `/v1/background?seed=${n}&height=1200&format=webp`;
  if (n % 199 === 0) return `/v1/card?title=${n}&scale=2&format=jpeg`;
  if (n % 101 === 0)
    return `/v1/avatar?id=${n}&size=2048&shape=circle&format=${n % 2 ? 'png' : 'webp'}`;
  if (n % 53 === 0) return `/v1/background?seed=${n}&width=960&height=540&${lookAndFinish(n / 53)}`;
  if (n % 23 === 0) return `/v1/card?title=${n}&style=poster&${lookAndFinish(n / 23)}`;
  const usual = [
    `/v1/card?title=${ideographs(n)}+${n}`,
    `/v1/avatar?id=${n}&size=256`,
    `/avatar/creature/${n}/webp`,
    `/avatar/${`${n}`.padStart(HASH_LENGTH, '0')}?d=retro`,
    `/identicon/image/${n}`,
  ];
  return usual[n % usual.length] as string;
}

function malformedPath(n: number): string {
  const wrong = [
    `/v1/avatar?id=${'x'.repeat(9000)}${n}`,
    `/v1/card?title=%E0%A4%A${n}&width=-1`,
    `/v1/background?colors=${'(('.repeat(500)}${n}`,
    `/avatar/%ff/${n}/%00`,
    `/../../${n}`,
  ];
  return wrong[n % wrong.length] as string;
}

const service = await startService();
const crowd = new Agent({ keepAlive: true, maxSockets: MAX_SOCKETS, maxFreeSockets: MAX_SOCKETS });

function ask(path: string): Promise<string> {
  return new Promise((resolve) => {
    const request = get(service.url, { path, agent: crowd }, (response) => {
      response.resume().on('close', () => resolve(`${response.statusCode}`));
    });
    request.on('error', (error: NodeJS.ErrnoException) => resolve(`${error.code}`));
  });
}

async function sendGarbage(): Promise<void> {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1').end('\0not HTTP\r\n\r\n');
  await once(socket.resume(), 'close').catch(() => {});
}

let count = 0;

/** Pictures a second, from a few clients that each wait for their answer. */
async function capacity(): Promise<number> {
  const start = performance.now();
  async function client(): Promise<void> {
    while (performance.now() - start < CALIBRATION_MS) await ask(soundPath(++count));
  }
  await Promise.all(Array.from({ length: 8 }, client));
  return (count * 1000) / (performance.now() - start);
}

const perSecond = await capacity();
const statuses: Record<string, number> = {};
const answers: Promise<unknown>[] = [];
const healthMs: number[] = [];
const [first, start] = [count, performance.now()];

function send(path: string): void {
  const tally = (status: string): void => {
    statuses[status] = (statuses[status] ?? 0) + 1;
  };
  answers.push(ask(path).then(tally));
}

async function watchHealth(): Promise<void> {
  const watch = [...process.execArgv, 'bench/health-watch.ts', service.url, `${LOAD_MS}`];
  const { stdout } = await promisify(execFile)(process.execPath, watch);
  healthMs.push(...stdout.trim().split('\n').map(Number));
}

const samples: Memory[] = [];
answers.push(watchHealth());
// By the clock, whether or not the answers keep up.
while (performance.now() - start < LOAD_MS) {
  while (count - first < ((performance.now() - start) / 1000) * perSecond * OVERLOAD) {
    send(soundPath(++count));
    if (count % SOUND_PER_MALFORMED === 0) send(malformedPath(count / SOUND_PER_MALFORMED));
  }
  answers.push(sendGarbage());
  samples.push(service.memory());
  await sleep(TICK_MS);
}
await Promise.all(answers);

const peakOf = (kind: keyof Memory): number =>
  round(Math.max(...samples.map((sample) => sample[kind])));
const afterwards = [
  '/',
  '/v1/card?title=After',
  '/v1/card?title=After&style=poster',
  '/v1/avatar?id=after',
  '/v1/background?seed=after',
];
console.log({
  'capacity, a second': round(perSecond),
  'sent, a second': round(((count - first) * (1 + 1 / SOUND_PER_MALFORMED) * 1000) / LOAD_MS),
  statuses,
  '/healthz ms, median and worst': [median(healthMs), Math.max(...healthMs)].map(round),
  'peak resident MB': {
    process: peakOf('process'),
    withHelper: peakOf('withHelper'),
    plainSum: peakOf('plainSum'),
  },
  afterwards: await Promise.all(afterwards.map((path) => ask(path))),
});
crowd.destroy();
service.stop();
