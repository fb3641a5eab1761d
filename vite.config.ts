import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  // Plotly's dependencies expect Node's `global`.
  define: { global: 'globalThis' },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1500 },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'logic', include: ['tests/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'components',
          include: ['tests/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['tests/ui/setup.ts'],
        },
      },
    ],
  },
});
