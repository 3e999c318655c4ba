// Every option of a wrapper accepts `undefined`. The checks also compile this file under `exactOptionalPropertyTypes`.

import { expectTypeOf } from 'expect-type';
import { type Around, defDelegators, delegate, delegateMissingTo, forwarding } from 'retinue';

declare function maybe<const T>(value: T): T | undefined;
declare const around: Around | undefined;
const unset = { prefix: undefined, optional: undefined, rewrap: undefined, as: undefined, around };

@delegate('list', ['push'], {
  prefix: maybe('list'),
  optional: maybe(true),
  rewrap: maybe(true),
  as: maybe('method'),
  around,
})
export class Listed {
  list = [1];
}

@delegateMissingTo('list', {
  only: maybe(['push']),
  except: undefined,
  write: maybe(true),
  protocols: undefined,
  rewrap: maybe(true),
  around,
})
export class Open {
  list = [1];
}

expectTypeOf(defDelegators({ list: [1] }, 'list', ['pop'], unset).pop()).toEqualTypeOf<number | undefined>();

const Stack = forwarding(['pop'], { ...unset, extends: undefined });
expectTypeOf(new Stack([1]).pop()).toEqualTypeOf<number | undefined>();
