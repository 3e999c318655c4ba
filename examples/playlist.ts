// A list with a name, which survives a chain and reaches each group.
import { Chainable, delegate, type Delegated } from 'retinue';

interface Song {
  readonly title: string;
  readonly seconds: number;
}

@delegate('songs', ['each', 'push'])
class Playlist extends Chainable<Song> {
  static rewrap = 'copy';

  constructor(
    readonly name: string,
    protected songs: Song[] = [],
  ) {
    super();
  }

  describe(): string {
    return `${this.name}: ${this.map('title').join(', ')}`;
  }
}
interface Playlist extends Delegated<Song[], 'push'> {}

const playlist = new Playlist('Evening');
playlist.push(
  { title: 'Finale', seconds: 405 },
  { title: 'Interlude', seconds: 48 },
  { title: 'Overture', seconds: 312 },
);

const isLong = (song: Song): boolean => song.seconds > 60;
console.log(playlist.select(isLong).sortBy('seconds').describe());
console.log(playlist.partition(isLong).map((half) => half.describe()));
