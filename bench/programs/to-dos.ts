// Edits a to-do list. A view renders each new snapshot, and keeps it so that an edit can be undone.
import { Collection, snapshot } from 'retinue';
import { listOf } from '../fixtures';

const TASKS = listOf(20, (id, below) => ({ id, title: `task ${id}`, isDone: below(4) === 0 }));
type Task = (typeof TASKS)[number];

class ToDos extends Collection<Task> {
  current(): Readonly<ToDos> {
    return snapshot(this as ToDos);
  }

  toggle(id: number): void {
    const index = this.findIndex((task) => task.id === id);
    const task = this.at(index) as Task;
    this.splice(index, 1, { ...task, isDone: !task.isDone });
  }

  clearDone(): void {
    this.rejectInPlace('isDone');
  }

  remaining(): number {
    return this.count((task) => !task.isDone);
  }
}

class PlainToDos {
  private tasks: Task[];
  private frozen: Readonly<PlainToDos> | undefined;

  constructor(tasks: Task[]) {
    this.tasks = [...tasks];
  }

  current(): Readonly<PlainToDos> {
    return (this.frozen ??= Object.freeze(new PlainToDos(this.tasks)));
  }

  push(task: Task): void {
    this.tasks.push(task);
    this.frozen = undefined;
  }

  toggle(id: number): void {
    const index = this.tasks.findIndex((task) => task.id === id);
    const task = this.tasks[index];
    this.tasks[index] = { ...task, isDone: !task.isDone };
    this.frozen = undefined;
  }

  clearDone(): void {
    this.replace(this.tasks.filter((task) => !task.isDone));
  }

  replace(tasks: Task[]): void {
    this.tasks = tasks;
    this.frozen = undefined;
  }

  remaining(): number {
    return this.tasks.filter((task) => !task.isDone).length;
  }

  toArray(): Task[] {
    return [...this.tasks];
  }
}

function edit(toDos: ToDos | PlainToDos): unknown {
  const history: Readonly<ToDos | PlainToDos>[] = [];
  const rendered: number[] = [];
  const render = (): void => {
    const state = toDos.current();
    if (state === history.at(-1)) return;
    history.push(state);
    rendered.push(state.remaining());
  };
  for (let n = 0; n < 5; n++) {
    toDos.push({ id: 100 + n, title: 'new task', isDone: false });
    render();
    toDos.toggle(n * 3);
    render();
    // A view also renders when nothing has changed.
    render();
  }
  toDos.clearDone();
  render();
  toDos.replace(history[history.length - 2].toArray());
  render();
  return { rendered, tasks: toDos.toArray() };
}

export const withRetinue = (): unknown => edit(new ToDos(TASKS));
export const byHand = (): unknown => edit(new PlainToDos(TASKS));
