import GrahamScan from 'graham_scan';

export default {
  name: 'graham_scan',
  ring(points) {
    const scan = new GrahamScan();
    for (const [x, y] of points) scan.addPoint(x, y);
    return scan.getHull();
  },
};
