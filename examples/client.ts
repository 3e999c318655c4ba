// A typed client, made from an interface, whose requests are logged and tried again when they fail.
import { type Around, type ForwardedCall, forwarding, nestedFunctor, type Next } from 'retinue';

interface User {
  readonly id: number;
  readonly name: string;
}

interface Api {
  ping(): Promise<string>;
  users: { get(id: number): Promise<User>; remove(id: number): Promise<void> };
}

/** Plays the part of a server, which is too busy for every second request. */
class Server {
  #requests: number = 0;

  async post(route: string, [id]: unknown[]): Promise<unknown> {
    this.#requests++;
    if (this.#requests % 2 === 0) throw new Error('503 busy');
    if (route === 'ping') return 'pong';
    if (route === 'users/get') return { id, name: 'Amara' };
    throw new Error('403 forbidden');
  }
}

function retryWhenBusy(tries: number): Around {
  return async (_call, next) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await next();
      } catch (error) {
        const isBusy = error instanceof Error && error.message.startsWith('503');
        if (!isBusy || attempt >= tries) throw error;
      }
    }
  };
}

// The first hook is the outermost, so each try is logged.
class Connection extends forwarding(['post'], { around: [retryWhenBusy(3), 'logged'] })<Server> {
  protected logged(call: ForwardedCall, next: Next): unknown {
    console.log(call.name, ...call.args);
    return next();
  }
}

async function main(): Promise<void> {
  const connection = new Connection(new Server());
  const api = nestedFunctor<Api>((path, args) => connection.post(path.join('/'), args));

  console.log(await api.ping());
  console.log((await api.users.get(7)).name);
  await api.users.remove(7).catch((error: Error) => console.log(error.message));
}

void main();
