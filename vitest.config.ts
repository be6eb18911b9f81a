import { defineConfig } from 'vitest/config';

const setupFiles = ['test/support/no-proxy.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/toolchain/**'],
          setupFiles,
          testTimeout: 60_000,
        },
      },
      { test: { name: 'toolchain', include: ['test/toolchain/**/*.test.ts'], setupFiles, testTimeout: 300_000 } },
    ],
  },
});
