import { defineConfig } from 'vitest/config';

/** These install from the registry into copies of the project. */
export default defineConfig({
  test: { include: ['test/package/*.package.ts'], testTimeout: 300_000, hookTimeout: 300_000, fileParallelism: false },
});
