// One `each` on a class that already has a parent.
import { type Enumerable, enumerable } from 'retinue';

@enumerable
class Playlist extends EventTarget {
  each(block: (song: { title: string; seconds: number }) => void): void {
    block({ title: 'Overture', seconds: 312 });
    block({ title: 'Interlude', seconds: 48 });
    block({ title: 'Finale', seconds: 405 });
  }
}
interface Playlist extends Enumerable<{ title: string; seconds: number }> {}

const playlist = new Playlist();
console.log(playlist.sum('seconds'), playlist.minBy('seconds'), playlist.every.title());
