// The only file that loads BullMQ and its Redis client, which are optional dependencies.
import type { RedisOptions } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.js';

export const QUEUE = 'hullcheck';

const CONNECT_MS = 4000;

export interface RedisAccess {
  bullmq: typeof import('bullmq');
  /** A new connection that keeps trying after it is lost. */
  connect(): import('ioredis').Redis;
  /** The URL without its credentials, for messages. */
  place: string;
  /** What the server or its client said, as an error for the user, without the password. */
  failure(error: unknown): InputError;
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

function optionsOf(url: string): { options: RedisOptions; place: string } {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const isValid =
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    parsed.hostname &&
    /^\/?\d*$/.test(parsed.pathname) &&
    !parsed.search &&
    !parsed.hash;
  if (!isValid || !isDecodable(url)) {
    throw new InputError(
      '--redis takes a URL such as redis://HOST:6379/0. Special characters in a password must be percent-encoded',
    );
  }
  const options = {
    host: parsed.hostname.replace(/^\[|\]$/g, ''),
    port: Number(parsed.port || 6379),
    db: Number(parsed.pathname.slice(1)),
    username: decodeURIComponent(parsed.username) || undefined,
    password: decodeURIComponent(parsed.password) || undefined,
    tls: parsed.protocol === 'rediss:' ? {} : undefined,
  };
  return { options, place: `${parsed.protocol}//${parsed.host}` };
}

/** Fails within seconds if Redis cannot be reached or refuses us. */
export async function reachRedis(url: string): Promise<RedisAccess> {
  const { options, place } = optionsOf(url);
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    throw new InputError(
      '--redis needs the optional packages bullmq and ioredis. Run: npm install bullmq ioredis',
    );
  });
  // A server that does not know a command quotes its arguments.
  const causeOf = (error: unknown): string => {
    const cause = messageOf(error) || String((error as NodeJS.ErrnoException).code);
    return cause.replace(/,? with args beginning with.*/s, '');
  };
  const probe = new Redis({ ...options, lazyConnect: true, retryStrategy: () => null });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer within ${CONNECT_MS / 1000} s`)),
        CONNECT_MS,
      );
      probe.on('error', reject);
      probe
        .connect()
        .then(() => probe.ping())
        .then(resolve, reject);
    });
  } catch (error) {
    throw new InputError(`cannot reach Redis at ${place}: ${causeOf(error)}`);
  } finally {
    clearTimeout(timer);
    probe.disconnect();
  }
  // The client's own errors carry the command that failed, and with it the password.
  const connect = (): import('ioredis').Redis =>
    new Redis({ ...options, maxRetriesPerRequest: null }).on('error', () => {});
  const failure = (error: unknown): InputError =>
    new InputError(`Redis at ${place} failed: ${causeOf(error)}`);
  return { bullmq, connect, place, failure };
}
