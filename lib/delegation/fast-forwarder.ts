import { generate } from '../core/codegen';
import type { Callable } from '../core/values';
import type { Forwarder } from './forwarder';

// Two cases are answered here: a plain value, and the inherited method that the last read found (`known`). With their
// inline caches private to one member, the engine folds them into the caller. The Forwarder does all the rest.
const SOURCE = `let known=forwarder;
const method=function(...args){
const target=byName?this[locator]:locator(this),member=target?.[name];
if(typeof member!=='function')return forwarder.call(this,target,member,...args);
const result=Reflect.apply(member,target,args);
return result===target||rewrapping?forwarder.finish(this,target,result):result};
return[method,function(){
if(this.constructor?.prototype===this)return method;
const target=byName?this[locator]:locator(this),member=target?.[name];
if(member===known)return method;
if(member!==undefined&&typeof member!=='function')return member;
const shown=forwarder.read(this,target,member);
if(shown===method&&member&&name in Object(target))known=member;
return shown}]`;

/** The getter of a forwarded member: generated where that is allowed, else the general one. */
export function getterFor(forwarder: Forwarder): Callable {
  const { locator, name, rewrapping } = forwarder;
  const byName = typeof locator !== 'function';
  const generated = generate<[Callable, Callable]>({ forwarder, locator, byName, name, rewrapping }, SOURCE);
  if (generated) {
    forwarder.adopt(generated[0]);
    return generated[1];
  }
  return function (this: unknown): unknown {
    return forwarder.get(this as object);
  };
}
