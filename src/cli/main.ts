import manifest from '../../package.json';
import { run } from './program';
import { processTerminal } from './terminal';

void run(process.argv.slice(2), processTerminal(), manifest.version).then((code) => {
  process.exitCode = code;
});
