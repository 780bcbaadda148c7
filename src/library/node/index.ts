/** The package's entry point under Node. */
import { exportsOn } from '../exports';
import { defaultCores } from './cores';
import { NodeThread } from './thread';

const exits = new Set<Promise<unknown>>();

export { tptp } from '../template';
export const { prove, load, check } = exportsOn({
  cores: defaultCores(Infinity),
  start: (listener) => new NodeThread(listener, exits),
});
