import { Collection, delegate } from 'retinue';
import { expectError } from '../support/errors';

// Some of these classes reset a field, which may be reported but must not be refused.
beforeEach(() => void jest.spyOn(console, 'warn').mockImplementation(() => undefined));
afterEach(() => jest.restoreAllMocks());

describe('a program for cafda92', () => {
  describe('derives from a class whose parent takes more than the elements', () => {
    class Measured extends Collection {
      constructor(
        readonly unit,
        readings,
      ) {
        super(readings);
      }
    }

    test('after it has set a field on first use', () => {
      class Rainfall extends Measured {
        constructor(readings = []) {
          super('mm', readings);
        }
        get peak() {
          return (this.knownPeak ??= this.max());
        }
      }
      const week = new Rainfall([4, 30]);
      expect(week.peak).toBe(30);
      expect(week.take(1).peak).toBe(4);
    });

    test('when a field is undefined for want of elements', () => {
      class Rainfall extends Measured {
        constructor(readings = []) {
          super('mm', readings);
          this.latest = this.last();
        }
      }
      const floods = new Rainfall([4]).select((mm) => mm > 100);
      expect(floods.length).toBe(0);
      expect(floods.unit).toBe('mm');
      expect(floods.latest).toBeUndefined();
    });

    test('when its constructor insists on an element', () => {
      class Rainfall extends Measured {
        constructor(readings = []) {
          super('mm', readings);
          if (!this.length) throw new RangeError('no readings');
        }
      }
      expect(new Rainfall([4, 30]).drop(1).toArray()).toEqual([30]);
    });
  });

  test('rebuilds around the same target, with a result of another kind', () => {
    @delegate('palette', ['mix'], { rewrap: ['mix'] })
    class Brush {
      constructor(
        readonly palette,
        readonly paint = 'none',
      ) {}
      rebuild(paint) {
        return new Brush(this.palette, paint);
      }
    }
    const brush = new Brush({ mix: (...colours) => colours.join('-') });
    expect(brush.mix('blue', 'green')).toStrictEqual(new Brush(brush.palette, 'blue-green'));
  });

  test('rebuilds around the same array, and keeps the result beside it', () => {
    @delegate('options', ['filter'], { rewrap: true })
    class Picker {
      constructor(
        readonly options,
        readonly shown = options,
      ) {}
      rebuild(shown) {
        return new Picker(this.options, shown);
      }
    }
    const narrowed = new Picker(['fig', 'plum']).filter((name) => name.startsWith('p'));
    expect(narrowed).toStrictEqual(new Picker(['fig', 'plum'], ['plum']));
  });
});

describe('a program for 1fe631c', () => {
  test('is told when its rebuild overwrites the new elements with the old', () => {
    @delegate('options', ['filter'], { rewrap: true })
    class Picker {
      constructor(readonly options) {}
      rebuild(options) {
        return Object.assign(new Picker(options), this);
      }
    }
    expectError(() => new Picker(['fig', '']).filter(Boolean), 'CANNOT_REWRAP');
  });
});
