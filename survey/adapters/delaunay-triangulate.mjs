import triangulate from 'delaunay-triangulate';

export default {
  name: 'delaunay-triangulate',
  domain: { fullDimensional: true },
  delaunay: (points) => triangulate(points),
};
