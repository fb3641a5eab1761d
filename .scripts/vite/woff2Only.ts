import type { Plugin } from 'vite';

/** Drops KaTeX's woff and ttf fonts, which no browser that runs the app would load. */
export function woff2Only(): Plugin {
  return {
    name: 'woff2-only',
    enforce: 'pre',
    transform: {
      filter: { id: /katex(\.min)?\.css/ },
      handler: (css) => css.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, ''),
    },
  };
}
