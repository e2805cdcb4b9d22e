// Runs the project's kernel, to learn which configuration, routes and bundles it loads.

import { posix } from 'node:path';
import { memoize, sortedBy, unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { ancestorsOf, isInstantiable, sourceNamesOf } from '../../model/hierarchy.js';
import { callMethod } from '../../model/interpreter/calls.js';
import { type ProjectObject, projectObject } from '../../model/interpreter/objects.js';
import { type Call, entryOf, type Stub, stub, textOf } from '../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { isKind, toBoolean, type Value } from '../../model/value.js';
import { foldCase } from '../../php/names.js';
import { PROJECT_FOLDER, TEST_CODE } from './config/resources.js';
import { type PhpConfig, runConfigFile, Runtime } from './config/runtime.js';
import { ENVIRONMENT } from './values.js';

const BASE_KERNEL = 'Symfony\\Component\\HttpKernel\\Kernel';
const MICRO_KERNEL = 'Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait';
const KERNEL_CODE = /\bMicroKernelTrait\b|function\s+registerContainerConfiguration\b/;
const USUAL_FILES = ['src/Kernel.php', 'app/AppKernel.php'];
const BUNDLES_FILE = 'config/bundles.php';

/** Of several kernels, the one nearest to the project's folder counts. */
export const kernelOf = memoize((codebase: Codebase): PhpClass | undefined => {
  const usual = USUAL_FILES.filter((file) => codebase.snapshot.isFile(file));
  const others = codebase.filesMatching(KERNEL_CODE).filter((file) => !TEST_CODE.test(file));
  const setsUp = (phpClass: PhpClass) =>
    isMicroKernel(phpClass) || projectMethod(phpClass, 'registerContainerConfiguration');
  return unique([...usual, ...sortedBy(others, (file) => file.split('/').length)])
    .flatMap((file) => codebase.classesIn(file))
    .find(
      (it) => isInstantiable(it) && /Kernel$/.test(it.name) && !/Test/.test(it.name) && setsUp(it),
    );
});

/** What the kernel gives the container. `undefined` without a kernel. */
export const containerSetup = memoize((codebase: Codebase): PhpConfig | undefined => {
  const kernel = kernelOf(codebase);
  return kernel && new KernelRun(kernel).start('registercontainerconfiguration');
});

/** What `configureRoutes()` gives the router. `undefined` for a kernel that has no such method. */
export function routeSetup(codebase: Codebase): PhpConfig | undefined {
  const kernel = kernelOf(codebase);
  const hasRoutes = kernel && (isMicroKernel(kernel) || projectMethod(kernel, 'configureRoutes'));
  return hasRoutes ? new KernelRun(kernel).start('configureroutes') : undefined;
}

/** What config/bundles.php says of a bundle in production; `undefined` if that does not decide it. */
export function bundleState(
  codebase: Codebase,
  className: string,
): 'on' | 'off' | 'unlisted' | undefined {
  const kernel = kernelOf(codebase);
  const result = listedBundles(codebase);
  const environments = entryOf(result, className);
  const isOn = toBoolean(
    entryOf(environments, ENVIRONMENT) ?? entryOf(environments, 'all') ?? false,
  );
  if (isOn) return 'on';
  const mayAdd =
    kernel && (projectMethod(kernel, 'registerBundles') ?? !extendsOnlySymfony(kernel));
  if (mayAdd || isOn === undefined || !isKind(result, 'array') || isKind(environments, 'unknown'))
    return undefined;
  return environments === undefined ? 'unlisted' : 'off';
}

const listedBundles = memoize((codebase: Codebase) =>
  codebase.snapshot.isFile(BUNDLES_FILE) ? runConfigFile(codebase, BUNDLES_FILE).result : undefined,
);

function isMicroKernel(kernel: PhpClass): boolean {
  return sourceNamesOf(kernel).includes(MICRO_KERNEL);
}

/** A kernel from a package may load anything. */
function extendsOnlySymfony(kernel: PhpClass): boolean {
  const own = [kernel, ...ancestorsOf(kernel)].filter(({ name }) =>
    projectClass(kernel.codebase, name),
  );
  const parent = own.at(-1)?.parent;
  return !parent || parent.name === BASE_KERNEL;
}

class KernelRun {
  private readonly runtime: Runtime;
  private readonly object: ProjectObject;

  constructor(private readonly kernel: PhpClass) {
    this.runtime = new Runtime(kernel.codebase);
    const base: Stub = {
      ...stub(BASE_KERNEL, (call) => this.inherited(call)),
      member: (name) =>
        this.inherited(this.callOf(name === 'debug' ? 'isdebug' : `get${foldCase(name)}`)),
    };
    this.object = projectObject(kernel, base);
  }

  start(method: string): PhpConfig {
    const { runtime, kernel } = this;
    if (!extendsOnlySymfony(kernel)) runtime.miss(kernel);
    return runtime.run(() => this.call(method));
  }

  private callOf(name: string, ...values: Value[]): Call {
    const { file, line } = this.kernel;
    const conditions = [...this.runtime.interpreter.conditions];
    return { name, arguments: values.map((value) => ({ value })), file, line, conditions };
  }

  private call(name: string): Value | undefined {
    const { configurator, interpreter } = this.runtime;
    return callMethod(
      interpreter,
      this.object,
      this.callOf(name, configurator, configurator, configurator),
    );
  }

  /** The methods of Symfony's kernel and of `MicroKernelTrait`. */
  private inherited(call: Call): Value | undefined {
    const renaming = [this.kernel, ...ancestorsOf(this.kernel)]
      .flatMap(({ traitRules }) => traitRules)
      .find((rule) => rule.kind === 'alias' && foldCase(rule.alias ?? '') === call.name);
    switch (foldCase(renaming?.method ?? call.name)) {
      case 'getenvironment':
        return ENVIRONMENT;
      case 'isdebug':
        return false;
      case 'getprojectdir':
        return PROJECT_FOLDER;
      case 'getrootdir':
        return `${PROJECT_FOLDER}/${posix.dirname(this.kernel.file)}`;
      case 'getconfigdir':
        return `${textOf(this.call('getprojectdir'))}/config`;
      case 'getbundlespath':
        return `${textOf(this.call('getconfigdir'))}/bundles.php`;
      case 'registercontainerconfiguration':
        return this.call('configurecontainer');
      case 'configurecontainer':
        return this.importDefaults(
          ['packages', `packages/${ENVIRONMENT}`],
          ['services', `services_${ENVIRONMENT}`],
        );
      case 'configureroutes':
        return this.importDefaults([`routes/${ENVIRONMENT}`, 'routes'], ['routes']);
      default:
        return undefined;
    }
  }

  /** The trait takes no `.yml` and no XML, and the single files in PHP only where there is no YAML. */
  private importDefaults(folders: string[], names: string[]): null {
    const { interpreter, configurator } = this.runtime;
    const folder = textOf(this.call('getconfigdir'));
    const hasYaml = this.kernel.codebase.snapshot.isFile(
      interpreter.fileAt(`${folder}/${names[0]}.yaml`),
    );
    const patterns = [
      ...folders.map((name) => `${name}/*.{php,yaml}`),
      ...names.map((name) => `{${name}}.${hasYaml ? 'yaml' : 'php'}`),
    ];
    for (const pattern of patterns)
      configurator.receive(this.callOf('import', `${folder}/${pattern}`));
    return null;
  }
}
