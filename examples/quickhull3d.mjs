import quickhull from 'quickhull3d';

export default {
  name: 'quickhull3d',
  domain: { minDimension: 3, maxDimension: 3 },
  boundary: (points) => quickhull(points),
};
