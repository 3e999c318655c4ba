import { rmSync } from 'node:fs';
import { project } from './shell';

export default function uninstall() {
  rmSync(project(), { recursive: true, force: true });
}
