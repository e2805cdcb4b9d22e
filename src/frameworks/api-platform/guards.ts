import { projectClass, projectMethod } from '../../model/project-code.js';
import type { AdapterContext } from '../adapter.js';
import { unknownGuard } from '../package-guards.js';
import type { Guard } from '../records.js';
import { containerOf, hasParameter } from '../symfony/config/container.js';
import { expressionGuards, methodGuards } from '../symfony/package-guards.js';
import { textOf } from '../symfony/values.js';
import type { Operation } from './resource.js';

const EXPRESSIONS = ['security', 'securityPostDenormalize', 'securityPostValidation'];

/** `operation` has the settings of its resource and the defaults filled in. */
export function operationGuards(
  operation: Operation,
  resourceClass: string,
  verb: string,
  context: AdapterContext,
) {
  const { codebase } = context;
  const { settings } = operation;
  const stated = EXPRESSIONS.flatMap((key): Guard[] => {
    const text = textOf(settings[key]);
    if (!text) return [];
    return hasParameter(text)
      ? [unknownGuard(key, operation, `its \`${key}\` cannot be evaluated`)]
      : expressionGuards(text, key, operation, resourceClass, codebase);
  });
  const inService = (key: string, name: string, step: string, runsByDefault: boolean) => {
    const service = textOf(settings[key]);
    const runs = step in settings ? String(settings[step]) === 'true' : runsByDefault;
    const phpClass =
      runs && service && projectClass(codebase, containerOf(codebase).classOf(service));
    const method = phpClass && projectMethod(phpClass, name);
    return method ? methodGuards(phpClass, method, [verb], context) : [];
  };
  return [
    ...stated,
    ...inService('provider', 'provide', 'read', verb !== 'POST'),
    ...inService('processor', 'process', 'write', verb !== 'GET'),
  ];
}
