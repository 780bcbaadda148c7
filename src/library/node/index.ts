/** The package's entry point under Node. */
import { proverOn } from '../call';
import { defaultCores } from './cores';
import { Departures } from './departures';
import { NodeThread } from './thread';

const cores = defaultCores(Infinity);
const departures = new Departures();

export const prove = proverOn({ cores, start: (listener) => new NodeThread(listener, departures) });
