// Plays ten frames of a scene: moves its sprites, finds the visible ones, and tells five listeners.
import { Collection, every } from 'retinue';
import { listOf } from '../fixtures';

class Sprite {
  x = 0;

  constructor(
    readonly start: number,
    readonly speed: number,
    readonly width: number,
  ) {}

  rewind(): void {
    this.x = this.start;
  }

  move(ticks: number): void {
    this.x += this.speed * ticks;
  }

  isWithin(left: number, right: number): boolean {
    return this.x + this.width > left && this.x < right;
  }
}

class Meter {
  pixels = 0;

  onFrame(pixels: number): void {
    this.pixels += pixels;
  }
}

const SPRITES = listOf(100, (_, below) => new Sprite(below(1200), below(21) - 10, 8 + below(56)));

class Scene extends Collection<Sprite> {
  rewind(): void {
    this.via('each').rewind();
  }

  frame(meters: Meter[]): number[] {
    this.via('each').move(2);
    const visible = this.via('select').isWithin(0, 800);
    every(meters).onFrame(visible.sum('width'));
    return visible.every.x().toArray();
  }
}

class PlainScene {
  constructor(private sprites: Sprite[]) {}

  rewind(): void {
    for (const sprite of this.sprites) sprite.rewind();
  }

  frame(meters: Meter[]): number[] {
    for (const sprite of this.sprites) sprite.move(2);
    const visible = this.sprites.filter((sprite) => sprite.isWithin(0, 800));
    const pixels = visible.reduce((sum, sprite) => sum + sprite.width, 0);
    for (const meter of meters) meter.onFrame(pixels);
    return visible.map((sprite) => sprite.x);
  }
}

function play(scene: Scene | PlainScene): unknown {
  const meters = [new Meter(), new Meter(), new Meter(), new Meter(), new Meter()];
  const frames = [];
  scene.rewind();
  for (let n = 0; n < 10; n++) frames.push(scene.frame(meters));
  return { frames, meters };
}

export const withRetinue = (): unknown => play(new Scene(SPRITES));
export const byHand = (): unknown => play(new PlainScene(SPRITES));
