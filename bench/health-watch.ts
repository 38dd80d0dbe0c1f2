// Times /healthz from a process of its own, on a new connection each time, as a monitor would. The one
// that sends a flood is busy, and would add its own delays. It prints each time in ms.
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MS = 100;

const [url, duration] = process.argv.slice(2);
const end = performance.now() + Number(duration);

while (performance.now() < end) {
  const asked = performance.now();
  const [response] = await once(get(`${url}/healthz`, { agent: false }), 'response');
  await once(response.resume(), 'end');
  if (response.statusCode !== 200) throw new Error('/healthz failed');
  console.log(performance.now() - asked);
  await sleep(PAUSE_MS);
}
