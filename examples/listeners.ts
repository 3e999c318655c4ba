// Telling listeners: those that lack a hook are passed over, and a failure does not keep the rest from closing.
import { every } from 'retinue';

interface Listener {
  onOrder?(id: number): void;
  close(): Promise<void>;
}

const listeners = new Set<Listener>([
  { onOrder: (id) => console.log(`mailer: order ${id}`), close: () => Promise.reject(new Error('SMTP is gone')) },
  { close: async () => console.log('metrics: closed') },
]);

every(listeners, { optional: true }).onOrder(1042);

every(listeners, { settle: true })
  .close()
  .catch((error: AggregateError) => console.log(error.message, error.errors.map(String)));
