import jscad from '@jscad/modeling';

const { hullPoints2, hullPoints3 } = jscad.hulls;

export default {
  name: '@jscad/modeling',
  domain: { distinctPoints: true, fullDimensional: true, orientation: 'ccw' },
  ring: (points) => hullPoints2(points),
  mesh: (points) => hullPoints3(points).map(({ vertices }) => vertices),
};
