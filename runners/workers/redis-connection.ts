// The only file that loads BullMQ, which the build copies in, and the optional Redis client.
import { createRequire } from 'node:module';
import { isIP } from 'node:net';
import type { RedisOptions } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.js';

export const QUEUE = 'hullcheck';

/** A key that is there for as long as some worker of this database lives. */
export const HEARTBEAT = `bull:${QUEUE}:heartbeat`;

const CONNECT_MS = 4000;
/** BullMQ needs it. */
const LEAST_VERSION = 5;

export interface RedisAccess {
  bullmq: typeof import('bullmq');
  /** A new connection that keeps trying after it is lost. */
  connect(): import('ioredis').Redis;
  /** For BullMQ, whose own look at the server would warn once for each connection. */
  checked: { skipVersionCheck: true };
  database: number;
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
  const host = parsed.hostname.replace(/^\[|\]$/g, '');
  // Hosted servers share an address, and tell their databases apart by this name.
  const servername = isIP(host) ? undefined : host.replace(/\.$/, '');
  const options = {
    host,
    port: Number(parsed.port || 6379),
    db: Number(parsed.pathname.slice(1)),
    username: decodeURIComponent(parsed.username) || undefined,
    password: decodeURIComponent(parsed.password) || undefined,
    tls: parsed.protocol === 'rediss:' ? { servername } : undefined,
  };
  return {
    options,
    place: `${parsed.protocol}//${parsed.host}${options.db ? `/${options.db}` : ''}`,
  };
}

/** `info` is the answer to INFO, which some hosts cut short or withhold. */
function inspect(info: string, place: string, warn: (message: string) => void): void {
  const [version, policy] = ['redis_version', 'maxmemory_policy'].map(
    (field) => new RegExp(`^${field}:(\\S+)`, 'm').exec(info)?.[1],
  );
  if (version && Number.parseInt(version, 10) < LEAST_VERSION)
    throw new InputError(
      `Redis at ${place} is ${version}, but ${LEAST_VERSION} or later is needed`,
    );
  if (policy && policy !== 'noeviction') {
    warn(
      `Redis at ${place} has the maxmemory-policy ${policy}, so when it is full it drops jobs and the run may never end. ` +
        'Set it to noeviction: redis-cli config set maxmemory-policy noeviction',
    );
  }
}

function cureFor(error: unknown): string {
  const { code = '' } = error as NodeJS.ErrnoException;
  return /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/.test(code)
    ? '. To trust its authority, set NODE_EXTRA_CA_CERTS to the path of that certificate'
    : '';
}

/** Fails within seconds if Redis cannot be reached or refuses us. */
export async function reachRedis(
  url: string,
  warn: (message: string) => void,
): Promise<RedisAccess> {
  const { options, place } = optionsOf(url);
  const { Redis } = await import('ioredis').catch(() => {
    throw new InputError('--redis needs the optional package ioredis. Run: npm install ioredis');
  });
  const bullmq: RedisAccess['bullmq'] = createRequire(import.meta.url)('#bullmq');
  // A server that does not know a command quotes its arguments.
  const causeOf = (error: unknown): string => {
    const cause = messageOf(error) || String((error as NodeJS.ErrnoException).code);
    return cause.replace(/,? with args beginning with.*/s, '');
  };
  const probe = new Redis({ ...options, lazyConnect: true, retryStrategy: () => null });
  let timer: NodeJS.Timeout | undefined;
  let info: string;
  try {
    info = await new Promise<string>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer within ${CONNECT_MS / 1000} s`)),
        CONNECT_MS,
      );
      probe.on('error', reject);
      probe
        .connect()
        .then(() => probe.ping())
        .then(() => probe.info().catch(() => ''))
        .then(resolve, reject);
    });
  } catch (error) {
    throw new InputError(`cannot reach Redis at ${place}: ${causeOf(error)}${cureFor(error)}`);
  } finally {
    clearTimeout(timer);
    probe.disconnect();
  }
  inspect(info, place, warn);
  // The client's own errors carry the command that failed, and with it the password.
  const connect = (): import('ioredis').Redis =>
    new Redis({ ...options, maxRetriesPerRequest: null }).on('error', () => {});
  const failure = (error: unknown): InputError =>
    new InputError(`Redis at ${place} failed: ${causeOf(error)}`);
  return {
    bullmq,
    connect,
    checked: { skipVersionCheck: true },
    database: options.db ?? 0,
    place,
    failure,
  };
}
