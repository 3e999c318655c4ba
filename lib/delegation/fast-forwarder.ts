import { generate } from '../core/generating/codegen';
import type { Callable } from '../core/objects/values';
import type { Forwarder } from './forwarder';

// Two cases are answered here: a plain value, and the inherited method that the last read found. With inline caches
// private to one member, the engine folds them into the caller; a `?.` would keep it from seeing which method that is.
const SOURCE = `const method=function(...args){
const target=byName?this[locator]:locator(this);
if(target==null)return forwarder.call(this,target);
const member=target[name];
if(typeof member!='function')return forwarder.call(this,target,member,...args);
const result=Reflect.apply(member,target,args);
return result===target||rewrapping?forwarder.finish(this,target,result):result};
return[method,function(){
const Class=this.constructor;
if(Class&&Class.prototype===this)return method;
const target=byName?this[locator]:locator(this);
if(target==null)return forwarder.read(this,target);
const member=target[name];
return member===forwarder.inherited?method:member!==undefined&&typeof member!='function'?member:forwarder.read(this,target,member)}]`;

/** The getter of a forwarded member: generated where that is allowed, else the general one. */
export function getterFor(forwarder: Forwarder): Callable {
  const { locator, name, rewrapping } = forwarder;
  const byName = typeof locator !== 'function';
  // `concat` needs its arguments looked at.
  const generated =
    name !== 'concat' && generate<[Callable, Callable]>({ forwarder, locator, byName, name, rewrapping }, SOURCE);
  if (generated) {
    forwarder.adopt(generated[0]);
    return generated[1];
  }
  return function (this: unknown): unknown {
    return forwarder.get(this as object);
  };
}
