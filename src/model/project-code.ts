// Installed code is never followed, so that results are the same with and without `vendor/`.

import type { Codebase, PhpClass } from './codebase.js';
import { findMethod, type PhpMethod } from './members.js';

const FRAMEWORK_CLASS = /^(Illuminate|Symfony\\Component)\\/;

export function projectClass(codebase: Codebase, name: string): PhpClass | undefined {
  const found = FRAMEWORK_CLASS.test(name) ? undefined : codebase.findClass(name);
  return found && !codebase.vendor.contains(found.file) ? found : undefined;
}

export function projectMethod(phpClass: PhpClass, name: string): PhpMethod | undefined {
  const method = findMethod(phpClass, name);
  return method && !phpClass.codebase.vendor.contains(method.declaredIn.file) ? method : undefined;
}
