// Runs the benchmarks that are named, or all. Each has a process of its own, and so a clean heap.
import { spawnSync } from 'node:child_process';

const ALL = ['background', 'looks', 'finishes', 'cards', 'avatars', 'service', 'overload'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}"; there are ${ALL.join(', ')}.`);

for (const name of asked.length > 0 ? asked : ALL) {
  const script = `bench/${name}.ts`;
  const { status } = spawnSync(process.execPath, [...process.execArgv, script], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
