import hull from 'incremental-convex-hull';

export default {
  name: 'incremental-convex-hull',
  domain: { minDimension: 3, generalPosition: true },
  boundary: (points) => hull(points),
};
