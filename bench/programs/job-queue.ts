// Queues 30 jobs without duplicates, and works through them. A job that fails goes to the back once.
import { Enumerable, forwarding } from 'retinue';
import { listOf } from '../fixtures';

const JOBS = listOf(30, (_, below) => ({ id: below(100), cost: 1 + below(9), willFail: below(5) === 0 }));
type Job = (typeof JOBS)[number];

class Queue extends forwarding(['each', 'push', 'shift', 'length'], { extends: Enumerable })<Job[]> {
  has(id: number): boolean {
    return this.any((job) => job.id === id);
  }

  backlog(): number {
    return this.sum('cost');
  }
}

class PlainQueue {
  constructor(private jobs: Job[]) {}

  get length(): number {
    return this.jobs.length;
  }

  push(job: Job): number {
    return this.jobs.push(job);
  }

  shift(): Job | undefined {
    return this.jobs.shift();
  }

  has(id: number): boolean {
    return this.jobs.some((job) => job.id === id);
  }

  backlog(): number {
    return this.jobs.reduce((sum, job) => sum + job.cost, 0);
  }
}

function work(queue: Queue | PlainQueue): unknown {
  for (const job of JOBS) if (!queue.has(job.id)) queue.push(job);
  const done = [];
  const backlogs = [];
  while (queue.length) {
    const job = queue.shift() as Job;
    if (job.willFail) queue.push({ id: job.id, cost: job.cost, willFail: false });
    else if (done.push(job.id) % 5 === 0) backlogs.push(queue.backlog());
  }
  return { done, backlogs };
}

export const withRetinue = (): unknown => work(new Queue([]));
export const byHand = (): unknown => work(new PlainQueue([]));
