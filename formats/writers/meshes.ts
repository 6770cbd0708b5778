import { decimalLines } from './decimals.js';
import { type MeshWriter, pointsOnly } from './writer.js';

/** In other dimensions than 3 it is `nOFF`, where a face is the set of a facet's vertices. */
export const off: MeshWriter = {
  meshLines({ points, faces }, warn) {
    const corners = decimalLines(pointsOnly(points, 'an OFF file'), 'an OFF file', warn);
    const header = points.dimension === 3 ? ['OFF'] : ['nOFF', String(points.dimension)];
    return header.concat(
      `${corners.length} ${faces.length} 0`,
      corners,
      faces.map((face) => `${face.length} ${face.join(' ')}`),
    );
  },
};

export const obj: MeshWriter = {
  dimension: 3,
  meshLines: ({ points, faces }, warn) =>
    decimalLines(pointsOnly(points, 'an OBJ file'), 'an OBJ file', warn)
      .map((corner) => `v ${corner}`)
      .concat(faces.map((face) => `f ${face.map((i) => i + 1).join(' ')}`)),
};
