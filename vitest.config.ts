import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Only there to end a hang: no test should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
