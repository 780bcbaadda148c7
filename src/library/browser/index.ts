/** The package's entry point in a browser, for a page or a worker. */
import { exportsOn } from '../exports';
import type { Reply } from '../messages';
import type { Thread, ThreadListener } from '../pool';

/** The bundled worker.ts, which the build puts here. As text it survives any bundler, and may come from another origin. */
declare const WORKER_SOURCE: string;

function start(listener: ThreadListener): Thread {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => listener.receive(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listener.fail(event.message || 'no worker could be started; a content security policy must allow worker-src blob:');
  };
  return {
    post: (request) => worker.postMessage(request),
    terminate: () => {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

export { tptp } from '../template';
export const { prove, load, check } = exportsOn({ cores: globalThis.navigator?.hardwareConcurrency || 1, start });
