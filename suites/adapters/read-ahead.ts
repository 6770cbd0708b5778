// Questions that go to a module's process before their turn, so that it computes while earlier
// answers are judged. It still answers one at a time and in order, and each answer has left it
// before it begins the next. So a hang or a crash belongs to the first question without an answer.
import type { Method } from '../../core/tasks.js';
import type { Limits } from '../isolation/supervised.js';

export interface Question {
  method: Method;
  input: unknown;
}

/** Several answers can arrive in one read, and must not add up to the limit for one. */
const LEAST_OUTPUT_MEGABYTES = 16;

export class ReadAhead {
  private foreseen: Question[] = [];
  private sent: Question[] = [];
  private state: 'on trial' | 'on' | 'off';

  constructor({ outputMegabytes }: Limits) {
    this.state = outputMegabytes < LEAST_OUTPUT_MEGABYTES ? 'off' : 'on trial';
  }

  foresee(question: Question): void {
    if (this.state !== 'off') this.foreseen.push(question);
  }

  /** The turn of `question` has come. Says whether it was sent already. */
  claim(question: Question): boolean {
    const wasSent = this.sent.length > 0;
    const expected = (wasSent ? this.sent : this.foreseen).shift() ?? question;
    if (expected.method !== question.method || expected.input !== question.input)
      throw new Error('a question is asked out of its turn');
    return wasSent;
  }

  /** The questions that may be sent now. */
  release(): Question[] {
    const released = this.state === 'on' ? this.foreseen.splice(0) : [];
    this.sent.push(...released);
    return released;
  }

  /** Only a silent module reads ahead, since what is printed cannot be told apart by question. */
  answered(isSilent: boolean): void {
    if (!isSilent) this.stop();
    else if (this.state === 'on trial') this.state = 'on';
  }

  /** The process has hung or died. What it was sent is asked again, one question at a time. */
  lost(): void {
    this.stop();
    this.sent = [];
  }

  private stop(): void {
    this.state = 'off';
    this.foreseen = [];
  }
}
