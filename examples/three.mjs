import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';

export default {
  name: 'three.js',
  domain: { minRows: 4 },
  mesh: (points) =>
    new ConvexHull()
      .setFromPoints(points.map((point) => new Vector3(...point)))
      .faces.map((face) => [0, 1, 2].map((k) => face.getEdge(k).head().point)),
};
