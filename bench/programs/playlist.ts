// Makes a mix from a class that has its own array, and stays itself through each step.
import { Chainable, delegate, type Delegated } from 'retinue';
import { listOf } from '../fixtures';

const SONGS = listOf(50, (index, below) => ({
  title: `song ${index}`,
  artist: `artist ${below(15)}`,
  seconds: 120 + below(240),
  plays: below(1000),
  isLiked: below(3) > 0,
}));
type Song = (typeof SONGS)[number];

@delegate('songs', ['each', 'push'])
class Playlist extends Chainable<Song> {
  constructor(protected songs: Song[] = []) {
    super();
  }

  liked(): this {
    return this.select('isLiked');
  }

  mostPlayed(count: number): this {
    return this.sortBy('plays', 'desc').first(count);
  }

  onePerArtist(): this {
    return this.uniq('artist');
  }

  seconds(): number {
    return this.sum('seconds');
  }

  titles(): string[] {
    return this.map('title');
  }
}
interface Playlist extends Delegated<Song[], 'push'> {}

class PlainPlaylist {
  constructor(private songs: Song[] = []) {}

  push(song: Song): number {
    return this.songs.push(song);
  }

  liked(): PlainPlaylist {
    return new PlainPlaylist(this.songs.filter((song) => song.isLiked));
  }

  mostPlayed(count: number): PlainPlaylist {
    return new PlainPlaylist(this.songs.toSorted((one, other) => other.plays - one.plays).slice(0, count));
  }

  onePerArtist(): PlainPlaylist {
    const artists = new Set<string>();
    return new PlainPlaylist(this.songs.filter((song) => !artists.has(song.artist) && artists.add(song.artist)));
  }

  seconds(): number {
    return this.songs.reduce((sum, song) => sum + song.seconds, 0);
  }

  titles(): string[] {
    return this.songs.map((song) => song.title);
  }
}

function mixFrom(library: Playlist | PlainPlaylist): unknown {
  const liked = library.liked();
  const mix = liked.onePerArtist().mostPlayed(8);
  mix.push(SONGS[0]);
  return { titles: mix.titles(), seconds: mix.seconds(), share: liked.seconds() / library.seconds() };
}

export const withRetinue = (): unknown => mixFrom(new Playlist(SONGS));
export const byHand = (): unknown => mixFrom(new PlainPlaylist(SONGS));
