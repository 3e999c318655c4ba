import { generate } from '../core/codegen';
import { isForbidden } from '../core/members';
import type { Key } from '../core/values';
import { answer, deliver } from '../message/send';
import { isVocabulary } from '../message/vocabulary';

// The read and the call of `deliver`, with inline caches of their own. `answer` does all that is not a method call.
const SOURCE = `const sendTo=(element,args,index)=>{
const member=element==null||shared&&!(name in Object(element))?undefined:element[name];
if(typeof member!=='function')return answer(element,name,member,args,index);
return args.length===1?Reflect.apply(member,element,[args[0]]):args.length?Reflect.apply(member,element,args):Reflect.apply(member,element,[])};
return{sendTo,sendToAll(elements,args){
for(let index=0;index<elements.length;index++)elements[index]=sendTo(elements[index],args,index);
return elements}}`;

export interface Sender {
  sendTo(element: unknown, args: unknown[], index: number): unknown;
  /** Overwrites each element with its answer, so the snapshot and the result are one array. */
  sendToAll(elements: unknown[], args: unknown[]): unknown[];
}

/** A name that is broadcast. */
export class Message implements Sender {
  private sender: Sender = this;
  private uses: number = 0;

  constructor(readonly name: Key) {}

  /** The sender for one broadcast. Code is generated at the second, so names that are used once cost no compilation. */
  prepare(): Sender {
    if (this.uses < 2 && ++this.uses === 2 && !isForbidden(this.name)) {
      this.sender = generate({ name: this.name, shared: isVocabulary(this.name), answer }, SOURCE) ?? this;
    }
    return this.sender;
  }

  sendTo(element: unknown, args: unknown[], index: number): unknown {
    return deliver(element, this.name, args, index);
  }

  sendToAll(elements: unknown[], args: unknown[]): unknown[] {
    for (let index = 0; index < elements.length; index++) elements[index] = this.sendTo(elements[index], args, index);
    return elements;
  }
}
