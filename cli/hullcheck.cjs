#!/usr/bin/env node
// CommonJS, since starting the loader of ES modules would add a fifth to a short run.
require('../dist/bundle/start.cjs').start(__filename);
