import { polygonHull } from 'd3-polygon';

export default {
  name: 'd3-polygon',
  domain: { minRows: 3 },
  ring: (points) => polygonHull(points),
};
