import { LEVELS } from '../../src/redundancy/level';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';
import { KEYS, SETTINGS } from '../../src/settings/table';

/** Two strategies that differ in one thing. */
export interface Contrast {
  readonly name: string;
  readonly off: string;
  readonly on: string;
}

const full = (spec: string): string => formatStrategy(parseStrategy(spec));
const FURTHER_STEPS = KEYS.filter(
  (key) => SETTINGS[key].group === SETTINGS.level.group && SETTINGS[key].syntax === 'off|on',
);
const NO_FURTHER_STEPS = FURTHER_STEPS.map((step) => `${step}=off`).join(',');

/** A level against the one before it, without further steps; a step against the default strategy; and all together. */
export const CONTRASTS: readonly Contrast[] = [
  ...LEVELS.slice(1).map((level, i) => ({
    name: level,
    off: full(`${NO_FURTHER_STEPS},level=${LEVELS[i]}`),
    on: full(`${NO_FURTHER_STEPS},level=${level}`),
  })),
  ...FURTHER_STEPS.map((step) => ({ name: step, off: full(`${step}=off`), on: full(`${step}=on`) })),
  { name: 'default', off: full(`${NO_FURTHER_STEPS},level=none`), on: full('default') },
];

export const SPECS = [...new Set(CONTRASTS.flatMap(({ off, on }) => [off, on]))];
