// Part of the build: copies BullMQ into the package, under its licences. As a dependency it would
// bring msgpackr-extract, an optional accelerator whose install script makes pnpm fail.
import { build } from 'rolldown';
import { licences } from './licences.mjs';

await build({
  input: 'bullmq',
  platform: 'node',
  // Of these, only the client is ever loaded.
  external: ['ioredis', 'pg', '@valkey/valkey-glide'],
  transform: { define: { 'process.env.MSGPACKR_NATIVE_ACCELERATION_DISABLED': '"true"' } },
  output: { file: 'dist/bundle/bullmq.cjs', format: 'cjs', comments: false, postBanner: licences },
});
