import { defineConfig } from 'vitest/config';

/** Tests that take too long for `npm test`, or need Slurm. Run them as `.ci/with-slurm npm run test:slow`. */
export default defineConfig({
  test: { include: ['test/slow/*.slow.ts'], testTimeout: 180_000, fileParallelism: false },
});
