import { every } from 'retinue';
import type { Case } from './case';

class Upload {
  constructor(readonly id: number) {}

  async send(): Promise<number> {
    return this.id;
  }
}

function uploads(): Upload[] {
  return Array.from({ length: 100_000 }, (_, id) => new Upload(id));
}

export const waitingCase: Case = {
  name: '100,000 messages that resolve at once, `concurrency: 8`',
  isAsync: true,
  contenders: {
    retinue() {
      const all = uploads();
      return () => every(all, { concurrency: 8 }).send();
    },
    async 'p-map'() {
      const { default: pMap } = await import('p-map');
      const all = uploads();
      return () => pMap(all, (upload) => upload.send(), { concurrency: 8 });
    },
  },
};
