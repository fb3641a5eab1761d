#!/usr/bin/env node
import { runCommand } from './command.ts';

// A reader such as `head` may close the pipe before we have finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// Not process.exit(), which would cut off output still queued for a pipe.
process.exitCode = await runCommand(process.argv.slice(2), process);
