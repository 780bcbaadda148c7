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
const NO_DEGREE = 'sample-instances=off,sample-orders=off';
const LEVEL_ALONE = [...FURTHER_STEPS.map((step) => `${step}=off`), NO_DEGREE].join(',');

const contrast = (name: string, off: string, on = 'default'): Contrast => ({ name, off: full(off), on: full(on) });

/** A level is compared with the one before it, with nothing else on. The other rows change the default strategy. */
export const CONTRASTS: readonly Contrast[] = [
  ...LEVELS.slice(1).map((level, i) =>
    contrast(level, `${LEVEL_ALONE},level=${LEVELS[i]}`, `${LEVEL_ALONE},level=${level}`),
  ),
  ...FURTHER_STEPS.map((step) => contrast(step, `${step}=off`, `${step}=on`)),
  contrast('sample-instances', 'sample-instances=off'),
  contrast('sample-orders', 'sample-orders=off'),
  contrast('inherited-cost', 'inherited-cost=0'),
  contrast('degree', NO_DEGREE),
  contrast('random-deferral', NO_DEGREE, 'random-deferral=on'),
  contrast('default', 'level=none'),
];
