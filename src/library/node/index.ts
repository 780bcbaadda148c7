/** The package's entry point under Node. */
import { proverOn } from '../call';
import { defaultCores } from './cores';
import { NodeThread } from './thread';

const exits = new Set<Promise<unknown>>();

export const prove = proverOn({ cores: defaultCores(Infinity), start: (listener) => new NodeThread(listener, exits) });
