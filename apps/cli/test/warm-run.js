// Runs the built command line in this thread, where the libraries stay loaded from run to run.
import { Buffer } from 'node:buffer';
import process from 'node:process';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { runAsWorker } from 'synckit';

let runCount = 0;

function replace(name, value) {
  Object.defineProperty(process, name, { value, configurable: true });
}

function capture(name, fd) {
  const chunks = [];
  const write = (chunk, _, done) => done(null, chunks.push(chunk));
  replace(name, Object.assign(new Writable({ write }), { fd }));
  return () => Buffer.concat(chunks).toString();
}

runAsWorker(async (cli, args, input, env) => {
  const [stdout, stderr] = [capture('stdout', 1), capture('stderr', 2)];
  replace('stdin', Readable.from([Buffer.from(input)]));
  Object.assign(process, { argv: [process.execPath, cli, ...args], env, exitCode: undefined });
  // A new address gives the entry point, which holds all of a run's state, a fresh start.
  await import(`${pathToFileURL(cli)}?${runCount++}`);
  return { status: process.exitCode ?? 0, stdout: stdout(), stderr: stderr() };
});
