import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentSecurityPolicy, singleFilePolicy } from './contentSecurityPolicy.ts';

function inlineIcon(): Plugin {
  let root = '';
  return {
    name: 'inline-icon',
    configResolved(config) {
      root = config.root;
    },
    transformIndexHtml: {
      order: 'pre',
      handler(html) {
        const icon = readFileSync(join(root, 'public/icon.svg'), 'base64');
        return html.replace('/icon.svg', `data:image/svg+xml;base64,${icon}`);
      },
    },
  };
}

/** Puts scripts, styles, fonts, worker and icon into one page: file:// lets it load little else. */
export function singleFile(fileName: string): Plugin[] {
  return [
    {
      name: 'inline-worker',
      config: () => ({
        resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
      }),
    },
    inlineIcon(),
    viteSingleFile({ outputFileName: fileName }),
    contentSecurityPolicy(fileName, singleFilePolicy),
  ];
}
