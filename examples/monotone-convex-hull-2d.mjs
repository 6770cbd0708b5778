import hull from 'monotone-convex-hull-2d';

export default {
  name: 'monotone-convex-hull-2d',
  domain: { fullDimensional: true, distinctPoints: true },
  ring: (points) => hull(points),
};
