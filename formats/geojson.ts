// GeoJSON (RFC 7946): a geometry, a feature or a collection. Positions are taken as Cartesian.
import { InputError, quote } from '../core/errors.js';
import { expectList, expectObject } from '../core/expect.js';
import type { Row } from '../core/polyhedra/representation.js';
import type { Format, Mesh, NamedOptions } from './format.js';
import { GEOMETRIES, Geometry, type Part } from './geometry.js';
import { exactJson, JsonTree } from './json-tree.js';
import { meshReader } from './mesh-builder.js';
import { countInnerLists } from './row-counts.js';
import { headOf } from './text.js';

const TYPE =
  /"type"\s*:\s*"(?:(?:Multi)?(?:Point|LineString|Polygon)|Feature|(?:Feature|Geometry)Collection)"/i;
const MEMBER = /"(?:coordinates|geometry|geometries|features)"\s*:/;

export const geojson: Format = {
  extensions: ['geojson'],
  isMarked: (text) => /^[\s[]*\{\s*"/.test(headOf(text)) && MEMBER.test(text) && TYPE.test(text),
  outranks: ['json', 'array'],
  countRows: (pieces) => countInnerLists(pieces, '[]'),
  ...meshReader(readGeoJson),
};

function readGeoJson(text: string, { name, warn }: NamedOptions, needsFaces: boolean): Mesh {
  const [tree, geometry] = [new JsonTree(text, name), new Geometry(needsFaces)];
  const said = new Set<string>();

  function remark(message: string): void {
    if (!said.has(message)) warn?.(`${tree.place()}: ${message}`);
    said.add(message);
  }

  function position(value: unknown): Row {
    const numbers = expectList(value, 'a position');
    if (numbers.length < 2) throw new InputError('a position has 2 or 3 numbers');
    if (numbers.length > 3) remark('what follows the third number of a position is left out');
    return numbers.slice(0, 3).map(exactJson);
  }

  function part(kind: Part, value: unknown): void {
    if (kind === 'polygon')
      tree.map(value, 'a polygon', (ring, i) => geometry.ring(positions(ring), i > 0));
    else if (kind === 'ring') geometry.ring(positions(value), false);
    else if (kind === 'path') tree.map(value, 'a line', (item) => geometry.point(position(item)));
    else if (expectList(value, 'a position').length > 0) geometry.point(position(value));
  }

  function positions(ring: unknown): Row[] {
    return tree.map(ring, 'a ring', position);
  }

  function object(value: unknown): void {
    const fields = expectObject(value, 'a geometry or a feature');
    if (typeof fields.type !== 'string') throw new InputError('this object has no "type"');
    const type = fields.type.toLowerCase();
    const members = (key: string, read: (item: unknown) => void): unknown =>
      tree.within(key, () => tree.map(fields[key], `"${key}"`, read));
    const known = GEOMETRIES.get(type);
    if (type === 'featurecollection') members('features', object);
    else if (type === 'geometrycollection') members('geometries', object);
    else if (type === 'feature' && fields.geometry === null)
      remark('a feature with no geometry is left out');
    else if (type === 'feature') tree.within('geometry', () => object(fields.geometry));
    else if (!known) throw new InputError(`${quote(fields.type)} is no type of GeoJSON`);
    else if (known.isMulti) members('coordinates', (item) => part(known.part, item));
    else tree.within('coordinates', () => part(known.part, fields.coordinates));
  }

  tree.placing(() =>
    Array.isArray(tree.root) ? tree.map(tree.root, '', object) : object(tree.root),
  );
  return geometry.finish(2);
}
