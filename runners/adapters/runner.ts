import type { Domain } from '../../tasks/implementation.js';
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

export const LANGUAGES = ['javascript', 'python', 'cpp'] as const;
export type Language = (typeof LANGUAGES)[number];

/** An implementation in a process that can be killed. One `ask` is awaited at a time. */
export interface Runner {
  readonly name: string;
  readonly methods: readonly string[];
  readonly domain: Domain;
  /** What the user should know, such as a function that is left out. */
  readonly remarks?: readonly string[];
  /** Set where each task is a function of that name, which a test in this language can call. */
  readonly language?: Language;
  /** Whether `milliseconds` is the time of the function alone, with no start-up in it. */
  readonly timed?: boolean;
  ask(method: string, input: unknown, limits: Limits): Promise<Reply>;
  /** The most memory that one of its running processes has held. */
  peakMegabytes?(): number;
  /** The next question goes to a process that has seen no other. */
  restart(): Promise<void>;
  close(): Promise<void>;
}
