import Delaunator from 'delaunator';

export default {
  name: 'delaunator',
  domain: { minDimension: 2, maxDimension: 2, fullDimensional: true },
  delaunay: (points) => Delaunator.from(points).triangles,
};
