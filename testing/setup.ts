import fc from 'fast-check';

// Seeded, so that a red test stays red. FC_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });

// Reading extra certificates can triple the time that Node takes to start, and the tests start it
// thousands of times. Those that reach a registry put them back with `ONLINE` of workspace.ts.
process.env.SPARED_CA_CERTS ??= process.env.NODE_EXTRA_CA_CERTS ?? '';
delete process.env.NODE_EXTRA_CA_CERTS;
