import hull from 'convex-hull';

export default { name: 'convex-hull', boundary: (points) => hull(points) };
