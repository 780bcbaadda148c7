/** The package's entry point under Node. */
import { proverOn } from '../call';
import { defaultCores } from './cores';
import { ExitingWorkers } from './exiting-workers';
import { NodeThread } from './thread';

const cores = defaultCores(Infinity);
const exiting = new ExitingWorkers();

export const prove = proverOn({ cores, start: (listener) => new NodeThread(listener, exiting) });
