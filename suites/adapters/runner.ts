import type { Domain } from '../../core/domain.js';
import type { Method } from '../../core/tasks.js';
import type { Fault, Limits } from '../isolation/supervised.js';

export interface Answered {
  status: 'answered';
  /** As it came. The task reads it. */
  answer: unknown;
  stderr: string;
  counters?: Record<string, number>;
  inputChanged?: boolean;
  /** From putting the question to having the answer, before that is read. */
  milliseconds?: number;
}

export type Reply = Answered | Fault;

/** An implementation in a process that can be killed. One `ask` is awaited at a time. */
export interface Runner {
  readonly name: string;
  readonly methods: readonly Method[];
  readonly domain: Domain;
  ask(method: Method, input: unknown, limits: Limits): Promise<Reply>;
  /**
   * Names a question that is to come, so that work on it can begin. Until one has run into a limit,
   * just the foreseen questions must be asked, in their order.
   */
  foresee?(method: Method, input: unknown): void;
  /** The most memory that one of its running processes has held. */
  peakMegabytes?(): number;
  /** The next question goes to a process that has seen no other. */
  restart(): Promise<void>;
  close(): Promise<void>;
}
