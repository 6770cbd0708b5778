// Every format that can be written, under the name that `--output-format` takes.
import { cddLines } from '../cdd-writer.js';
import { csv } from './csv.js';
import { json } from './json.js';
import { obj, off } from './meshes.js';
import { normaliz } from './normaliz.js';
import { polymake } from './polymake.js';
import { porta } from './porta.js';
import { qhull } from './qhull.js';
import type { RowWriter, Writer } from './writer.js';

const cdd: RowWriter = { lines: cddLines };
const LIST = { cdd, csv, json, normaliz, obj, off, polymake, porta, qhull };

export type OutputFormat = keyof typeof LIST;

export const WRITERS: Record<OutputFormat, Writer> = LIST;

export const OUTPUT_FORMATS = Object.keys(LIST) as OutputFormat[];
