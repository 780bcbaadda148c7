/** The package's entry point under Node. */
import { availableParallelism } from 'node:os';
import { proverOn } from '../call';
import { Departures } from './departures';
import { MEGABYTES_PER_CORE } from './resources';
import { freeRoom } from './room';
import { NodeThread } from './thread';

const cores = Math.max(1, Math.min(availableParallelism(), Math.floor(freeRoom() / MEGABYTES_PER_CORE)));
const departures = new Departures();

export const prove = proverOn({ cores, start: (listener) => new NodeThread(listener, departures) });
