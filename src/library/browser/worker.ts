import * as typedChecker from '../checking/typed';
import type { Request } from '../messages';
import { Server } from '../server';
import * as typed from '../translate';

const server = new Server({
  send: (reply) => postMessage(reply),
  loadTyped: () => typed,
  loadTypedChecker: () => typedChecker,
});
onmessage = ({ data }: MessageEvent<Request>) => server.receive(data);
