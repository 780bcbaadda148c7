import { defineConfig } from 'vitest/config';

/** Tests of what is in `clients/`. They need Why3. */
export default defineConfig({
  test: { include: ['test/clients/*.client.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
