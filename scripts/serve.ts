// Serves the built site, on PORT if that is set.
import { listen, staticFiles } from './static-server.js';

const USUAL_PORT = 4173;
const MAX_PORT = 65_535;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const asked = process.env.PORT?.trim();
if (asked && !(/^\d+$/.test(asked) && Number(asked) <= MAX_PORT)) {
  fail(`PORT must be a whole number from 0 to ${MAX_PORT}, not "${asked}".`);
}

const site = staticFiles('dist/site');
const { url } = await listen(site, asked ? Number(asked) : USUAL_PORT).catch((error: Error) =>
  asked ? fail(`Cannot serve on PORT ${asked}: ${error.message}`) : listen(site),
);
console.log(`Orbfield is at ${url}`);
