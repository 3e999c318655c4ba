// Enters 20 scores in a table of the best 20, whose constructor sorts them, and shows the first three each time.
import { List } from 'immutable';
import { ImmutableCollection } from 'retinue';
import { listOf } from '../../fixtures';

const SCORES = listOf(40, (id, below) => ({ player: `player ${id}`, points: below(10_000) }));
type Score = (typeof SCORES)[number];

const bestFirst = (one: Score, other: Score): number => other.points - one.points;

class Board extends ImmutableCollection<Score> {
  constructor(scores: Iterable<Score>) {
    super([...scores].sort(bestFirst));
  }

  enter(score: Score): Board {
    return this.append(score).take(20);
  }

  podium(): string[] {
    return this.first(3).map('player');
  }
}

class PlainBoard {
  readonly #scores: Score[];

  constructor(scores: Iterable<Score>) {
    this.#scores = [...scores].sort(bestFirst);
  }

  enter(score: Score): PlainBoard {
    return new PlainBoard([...this.#scores, score]).#take(20);
  }

  podium(): string[] {
    return this.#take(3).#scores.map((score) => score.player);
  }

  #take(count: number): PlainBoard {
    return new PlainBoard(this.#scores.slice(0, count));
  }
}

class ListBoard {
  readonly #scores: List<Score>;

  constructor(scores: Iterable<Score>) {
    this.#scores = List(scores).sort(bestFirst);
  }

  enter(score: Score): ListBoard {
    return new ListBoard(this.#scores.push(score)).#take(20);
  }

  podium(): string[] {
    return Array.from(this.#take(3).#scores, (score) => score.player);
  }

  #take(count: number): ListBoard {
    return new ListBoard(this.#scores.take(count));
  }
}

function play(board: Board | PlainBoard | ListBoard): unknown {
  return SCORES.slice(20).map((score) => (board = board.enter(score)).podium());
}

export const withRetinue = (): unknown => play(new Board(SCORES.slice(0, 20)));
export const byHand = (): unknown => play(new PlainBoard(SCORES.slice(0, 20)));
export const withList = (): unknown => play(new ListBoard(SCORES.slice(0, 20)));
