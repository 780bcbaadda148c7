import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Only there to end a hang: no test should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
