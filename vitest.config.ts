import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/toolchain/**'], testTimeout: 60_000 } },
      { test: { name: 'toolchain', include: ['test/toolchain/**/*.test.ts'], testTimeout: 300_000 } },
    ],
  },
});
