import { php } from './project.js';

/** A routed method, guarded by these abilities. */
export function action(name, path, ...abilities) {
  const guards = abilities.map((ability) => `#[S\\Authorize('${ability}')]\n`).join('');
  return `#[S\\Route('get', '${path}')]\n${guards}public function ${name}() { return view('${path}'); }\n`;
}

export function controller(name, ...methods) {
  return php(`#[S\\Controller('Lends')]\nclass ${name} {\n${methods.join('')}}`);
}
