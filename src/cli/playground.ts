/** `parc playground`. The page proves in the browser, so all that is left to do here is to hand out its files. */
import { Command, InvalidArgumentError } from 'commander';
import { once } from 'node:events';
import { createServer, type Server, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import serveStatic from 'serve-static';
import { causeOf, codeOf, ExperimentError } from '../experiment/error';
import { runCommand } from './experiment/run-command';
import { write } from './print';

/** No other machine can reach this address. */
const LOOPBACK = '127.0.0.1';
/** A browser keeps the user's text for each port apart, so the port must be the same from one day to the next. */
const DEFAULT_PORT = 7272;
const HIGHEST_PORT = 65_535;

export function run(args: readonly string[]): Promise<never> {
  const command = new Command('parc playground')
    .description('Serve a page that proves in the browser, to this machine only.')
    .option('--port <N>', 'listen on this port; 0 means any free one', portNumber, DEFAULT_PORT);
  return runCommand(command, args, async () => {
    const server = fileServer(join(__dirname, 'playground'));
    const port = await listen(server, command.opts<{ port: number }>().port);
    await write(process.stdout, `The playground is at http://${LOOPBACK}:${port}/\nPress Ctrl-C to stop serving it.\n`);
    await once(server, 'close');
    return { output: '', exitCode: 0 };
  });
}

function fileServer(folder: string): Server {
  const serve = serveStatic(folder, { fallthrough: false });
  return createServer((request, response) =>
    serve(request, response, (error) => {
      if (response.headersSent) return response.destroy();
      const status = error?.status ?? 404;
      // A file that failed while it was being opened has left its own headers behind.
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      return response.writeHead(status, { 'content-type': 'text/plain' }).end(STATUS_CODES[status]);
    }),
  );
}

/** Returns the port, which the system chooses if `port` is 0. */
async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program is using it' : causeOf(error);
    throw new ExperimentError(
      `Cannot listen on port ${port}: ${cause}. Choose another with --port N, or any free one with --port 0.`,
    );
  }
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${HIGHEST_PORT}.`);
}
