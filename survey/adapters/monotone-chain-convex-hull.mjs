import chain from 'monotone-chain-convex-hull';

export default {
  name: 'monotone-chain-convex-hull',
  domain: { orientation: 'cw' },
  // Node does not unwrap the default export of a compiled CommonJS module.
  ring: (points) => chain.default(points),
};
