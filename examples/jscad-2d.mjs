import jscad from '@jscad/modeling';

export default { name: 'jscad', ring: (points) => jscad.hulls.hullPoints2(points) };
