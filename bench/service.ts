// The service beside plain Hono servers, on the loopback.
import autocannon from 'autocannon';
import { median } from './measure.js';
import { round } from './race.js';
import { startServer, startService } from './servers.js';

const ROUNDS = 5;
const SECONDS = 3;
const CONNECTIONS = 16;
const AVATAR = '/v1/avatar?size=256&id=';

let lastId = 0;

async function rateOf(url: string, isDistinct: boolean): Promise<number> {
  const { pathname, search } = new URL(url);
  const setupRequest = (request: autocannon.Request): autocannon.Request => ({
    ...request,
    path: `${pathname}${search}${lastId++}`,
  });
  const requests = isDistinct ? [{ setupRequest }] : undefined;
  const result = await autocannon({
    url,
    duration: SECONDS,
    connections: CONNECTIONS,
    ...(requests && { requests }),
  });
  if (result.non2xx + result.errors > 0) throw new Error(`${url} did not always answer 200`);
  return result['2xx'] / result.duration;
}

/** Sides take turns, after one to warm up. */
async function compare(ours: string, theirs: string, isDistinct: boolean): Promise<object> {
  const turns: [number, number][] = [];
  for (let turn = 0; turn <= ROUNDS; turn++) {
    turns.push([await rateOf(ours, isDistinct), await rateOf(theirs, isDistinct)]);
  }
  const [own = 0, peer = 0] = [0, 1].map((side) =>
    median(turns.slice(1).map((rates) => rates[side] as number)),
  );
  return {
    'Orbfield, a second': round(own),
    'peer, a second': round(peer),
    ratio: round(own / peer),
  };
}

const service = await startService();
const cached = `${service.url}${AVATAR}cached`;
const peer = await startServer([...process.execArgv, 'bench/peer-server.ts', cached]);
console.table({
  'cached, against bare Hono': await compare(cached, `${peer.url}/bare`, false),
  'new PNGs, against glass and sharp': await compare(
    service.url + AVATAR,
    `${peer.url}/glass?id=`,
    true,
  ),
});
service.stop();
peer.stop();
