import quickhull from 'quickhull3d';

export default {
  name: 'quickhull3d',
  domain: { minRows: 4, orientation: 'outward' },
  mesh: (points) => quickhull(points),
};
