import { generate } from '../core/generating/codegen';
import { isForbidden } from '../core/objects/members';
import type { Key } from '../core/objects/values';
import { answer, deliver } from '../message/send';
import { isVocabulary } from '../message/vocabulary';

// The read and the call of `deliver`, with inline caches of their own. `answer` does all that is not a method call.
const SOURCE = `const sendTo=(element,args,index,count=args.length,first=args[0])=>{
if(element==null||shared&&!(name in Object(element)))return answer(element,name,undefined,args,index);
const member=element[name];
if(typeof member!='function')return answer(element,name,member,args,index);
return count==1?Reflect.apply(member,element,[first]):count?Reflect.apply(member,element,args):Reflect.apply(member,element,[])};
return{sendTo,sendToAll(elements,args){
for(let index=0,count=args.length,first=count?args[0]:0;index<elements.length;index++)elements[index]=sendTo(elements[index],args,index,count,first);
return elements}}`;

export interface Sender {
  sendTo(element: unknown, args: unknown[], index: number): unknown;
  /** Overwrites each element with its answer, so the snapshot and the result are one array. */
  sendToAll(elements: unknown[], args: unknown[]): unknown[];
}

/** A name that is broadcast. */
export class Message implements Sender {
  private sender?: Sender;
  private uses: number = 0;

  constructor(readonly name: Key) {}

  /** The sender for one broadcast. Code is generated at the second, so names that are used once cost no compilation. */
  prepare(): Sender {
    return this.sender ?? this.warmUp();
  }

  private warmUp(): Sender {
    const { name } = this;
    if (!this.uses++ || isForbidden(name)) return this;
    return (this.sender = generate({ name, shared: isVocabulary(name), answer }, SOURCE) ?? this);
  }

  sendTo(element: unknown, args: unknown[], index: number): unknown {
    return deliver(element, this.name, args, index);
  }

  sendToAll(elements: unknown[], args: unknown[]): unknown[] {
    for (let index = 0; index < elements.length; index++) elements[index] = this.sendTo(elements[index], args, index);
    return elements;
  }
}
