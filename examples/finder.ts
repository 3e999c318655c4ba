// findByName, findByEmail and so on, from one method.
import { dynamic, respondTo } from 'retinue';

interface User {
  readonly name: string;
  readonly email: string;
}

type Finders<T> = { [Field in keyof T & string as `findBy${Capitalize<Field>}`]: (value: T[Field]) => T | undefined };

const FIELDS = new Map<string, keyof User>([
  ['findByName', 'name'],
  ['findByEmail', 'email'],
]);

@dynamic
class Users {
  constructor(private rows: User[]) {}

  respondToMissing(name: string): boolean {
    return FIELDS.has(name);
  }

  methodMissing(name: string, [value]: unknown[]): User | undefined {
    const field = FIELDS.get(name) as keyof User;
    return this.rows.find((user) => user[field] === value);
  }
}
interface Users extends Finders<User> {}

const users = new Users([{ name: 'Amara', email: 'amara@example.com' }]);
console.log(users.findByEmail('amara@example.com'));
console.log(respondTo(users, 'findByName'), respondTo(users, 'findByAge'));
