import fc from 'fast-check';

// Seeded, so that a red test stays red. FC_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });
