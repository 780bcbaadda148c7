/** The package's entry point under Node. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { proverOn } from '../call';
import type { Reply } from '../messages';
import type { Listener, Thread } from '../pool';
import { resourcesFor } from './resources';

function start(listener: Listener): Thread {
  const worker = new Worker(join(__dirname, 'library-worker.js'), {
    resourceLimits: resourcesFor(Infinity),
    // The host's flags, such as --input-type and its loaders, are not meant for this thread.
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  worker.on('message', (reply: Reply) => listener.receive(reply));
  worker.on('error', (error) => listener.fail(error));
  worker.on('exit', () => listener.fail('the worker ended without an answer'));
  return {
    post: (request) => worker.postMessage(request),
    setIdle: (isIdle) => (isIdle ? worker.unref() : worker.ref()),
    terminate: () => void worker.terminate(),
  };
}

export const prove = proverOn({ cores: availableParallelism(), start });
