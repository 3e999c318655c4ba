// Edits a drawing of 500 shapes, keeps each version, and takes some of the edits back.
import { List } from 'immutable';
import { ImmutableCollection } from 'retinue';
import { listOf } from '../../fixtures';

const SHAPES = listOf(500, (id, below) => ({ id, x: below(800) }));
type Shape = (typeof SHAPES)[number];

class Drawing extends ImmutableCollection<Shape> {
  countLeftOf(x: number): number {
    return this.count((shape) => shape.x < x);
  }
}

class PlainDrawing {
  readonly #shapes: Shape[];

  constructor(shapes: Iterable<Shape>) {
    this.#shapes = [...shapes];
  }

  append(shape: Shape): PlainDrawing {
    return new PlainDrawing([...this.#shapes, shape]);
  }

  with(index: number, shape: Shape): PlainDrawing {
    return new PlainDrawing(this.#shapes.with(index, shape));
  }

  toSpliced(start: number, count: number): PlainDrawing {
    return new PlainDrawing(this.#shapes.toSpliced(start, count));
  }

  countLeftOf(x: number): number {
    return this.#shapes.reduce((count, shape) => (shape.x < x ? count + 1 : count), 0);
  }
}

class ListDrawing {
  readonly #shapes: List<Shape>;

  constructor(shapes: Iterable<Shape>) {
    this.#shapes = List(shapes);
  }

  append(shape: Shape): ListDrawing {
    return new ListDrawing(this.#shapes.push(shape));
  }

  with(index: number, shape: Shape): ListDrawing {
    return new ListDrawing(this.#shapes.set(index, shape));
  }

  toSpliced(start: number, count: number): ListDrawing {
    return new ListDrawing(this.#shapes.splice(start, count));
  }

  countLeftOf(x: number): number {
    return this.#shapes.count((shape) => shape.x < x);
  }
}

function edit(drawing: Drawing | PlainDrawing | ListDrawing): number[] {
  const history = [drawing];
  const latest = (): typeof drawing => history[history.length - 1];
  return SHAPES.slice(0, 10).map(({ x }, n) => {
    history.push(latest().append({ id: 500 + n, x }));
    history.push(latest().with(n * 40, { id: n * 40, x: 0 }));
    history.push(latest().toSpliced(n * 30, 1));
    if (n % 3 === 0) history.pop();
    return latest().countLeftOf(400);
  });
}

export const withRetinue = (): unknown => edit(new Drawing(SHAPES));
export const byHand = (): unknown => edit(new PlainDrawing(SHAPES));
export const withList = (): unknown => edit(new ListDrawing(SHAPES));
