import type { Request } from '../messages';
import { Server } from '../server';

const server = new Server((reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Request>) => server.receive(data);
