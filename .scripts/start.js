import { ensureDependencies } from './dependencies.js';
import { COMMAND, ensureBuilt, SITE } from './targets.js';

ensureDependencies();
ensureBuilt([SITE, COMMAND]);
// The command reads process.argv, so `npm start -- --port 8000` reaches it.
await import(`../${COMMAND.output}`);
