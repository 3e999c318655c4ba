import { type ClassLike, prototypeOf } from '../core/objects/decorating';
import { insertLayer } from '../core/objects/members';
import { holders } from './install';
import { Enumerable } from './kinds';

/**
 * A class decorator that mixes in Enumerable, for a class that has another parent. What the class and its parents
 * define wins.
 * @example
 * @enumerable
 * class Playlist extends EventTarget { each(block: (song: string) => void) { block('Help!'); } }
 * interface Playlist extends Enumerable<string> {}
 */
export function enumerable<C extends ClassLike>(Class: C, context?: unknown): C;
export function enumerable(Class: ClassLike): ClassLike {
  const layer = insertLayer(prototypeOf('enumerable', Class));
  for (const name of Reflect.ownKeys(Enumerable.prototype)) {
    if (name === 'constructor' || name in layer) continue;
    Object.defineProperty(
      layer,
      name,
      Object.getOwnPropertyDescriptor(Enumerable.prototype, name) as PropertyDescriptor,
    );
  }
  holders.add(new WeakRef(layer));
  return Class;
}
