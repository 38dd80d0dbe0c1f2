// The service beside plain Hono servers, on the loopback.
import { once } from 'node:events';
import { connect } from 'node:net';
import { median } from './measure.js';
import { round } from './race.js';
import { startServer, startService } from './servers.js';

const ROUNDS = 5;
const DURATION_MS = 3000;
const CONNECTIONS = 16;
const AVATAR = '/v1/avatar?size=256&id=';

let lastId = 0;

/**
 * Answers a second, over connections that each wait for theirs. It reads no more of an answer than
 * its status and length: a full HTTP client costs more than the servers do, and would hide them.
 */
async function rateOf(url: string, isDistinct: boolean): Promise<number> {
  const { port, pathname, search } = new URL(url);
  const start = performance.now();
  let answers = 0;

  async function connection(): Promise<void> {
    const socket = connect(Number(port), '127.0.0.1');
    const ask = (): boolean =>
      socket.write(
        `GET ${pathname}${search}${isDistinct ? lastId++ : ''} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
      );
    let awaited = 0;
    socket.on('data', (chunk: Buffer) => {
      if (awaited === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 200')) throw new Error(`${url} answered ${head}`);
        awaited = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      awaited -= chunk.length;
      if (awaited > 0) return;
      answers++;
      if (performance.now() - start < DURATION_MS) ask();
      else socket.destroy();
    });
    ask();
    await once(socket, 'close');
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (answers * 1000) / (performance.now() - start);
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
