// npm run speed: hullcheck against its peers, as whole processes. It takes about half an hour.
// `npm run speed -- PART...` runs only those parts. SEED changes the order of the rows.
import { chooseByName } from '../core/names.js';
import { timeClouds, timeGrowth } from './speed/clouds.js';
import { timeHulls } from './speed/hulls.js';
import { timeCases, timeLattices, timeThreads } from './speed/others.js';

const PARTS = [
  { name: 'hulls', run: timeHulls },
  { name: 'clouds', run: timeClouds },
  { name: 'growth', run: timeGrowth },
  { name: 'threads', run: timeThreads },
  { name: 'lattices', run: timeLattices },
  { name: 'cases', run: timeCases },
];

const named = process.argv.slice(2).map((name) => chooseByName('part', name, PARTS));
for (const { run } of named.length > 0 ? named : PARTS) await run();
