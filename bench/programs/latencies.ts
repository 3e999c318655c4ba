// Keeps the last 50 of 100 response times, and reports on them after every twentieth.
import { cached, delegate, type Delegated } from 'retinue';
import { listOf } from '../fixtures';

const SAMPLES = listOf(100, (_, below) => 20 + below(400));
const WINDOW = 50;

@cached(['mean', 'slowest'], { until: ['push', 'shift'] })
@delegate('samples', ['push', 'shift', 'length'])
class Latencies {
  protected samples: number[] = [];

  get mean(): number {
    return this.samples.reduce((sum, sample) => sum + sample, 0) / this.samples.length;
  }

  get slowest(): number {
    return Math.max(...this.samples);
  }
}
interface Latencies extends Delegated<number[], 'push' | 'shift' | 'length'> {}

class PlainLatencies {
  private samples: number[] = [];
  private knownMean: number | undefined;
  private knownSlowest: number | undefined;

  get length(): number {
    return this.samples.length;
  }

  get mean(): number {
    return (this.knownMean ??= this.samples.reduce((sum, sample) => sum + sample, 0) / this.samples.length);
  }

  get slowest(): number {
    return (this.knownSlowest ??= Math.max(...this.samples));
  }

  push(sample: number): number {
    this.knownMean = this.knownSlowest = undefined;
    return this.samples.push(sample);
  }

  shift(): number | undefined {
    this.knownMean = this.knownSlowest = undefined;
    return this.samples.shift();
  }
}

function monitor(latencies: Latencies | PlainLatencies): unknown {
  const reports = [];
  for (let n = 1; n <= SAMPLES.length; n++) {
    latencies.push(SAMPLES[n - 1]);
    if (latencies.length > WINDOW) latencies.shift();
    if (n % 20 === 0)
      reports.push({
        mean: latencies.mean,
        slowest: latencies.slowest,
        isUneven: latencies.slowest > 2 * latencies.mean,
      });
  }
  return reports;
}

export const withRetinue = (): unknown => monitor(new Latencies());
export const byHand = (): unknown => monitor(new PlainLatencies());
