import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { setupFiles: ['testing/setup.ts'], testTimeout: 120_000, maxWorkers: '100%' },
});
