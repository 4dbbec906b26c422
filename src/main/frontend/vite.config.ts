import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const service = process.env.SSP_URL ?? 'http://127.0.0.1:8081';

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../../target/classes/static',
    emptyOutDir: true,
    // The content security policy allows data: addresses for images only.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
  },
  // The Host header stays, or the service would take each write for another origin's.
  server: { proxy: { '/api': { target: service, changeOrigin: false } } },
});
