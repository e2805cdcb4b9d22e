export { check } from './check.js';
export type { FailOn, Severity } from './config/severity.js';
export type { Change, FieldChange } from './diff/change.js';
export { GateError } from './errors.js';
export type { CheckOptions, ProjectOptions } from './options.js';
export type { CheckResult, Coverage, Finding, PolicyChange, WaiverReport, } from './policy/result.js';
export { reflect } from './reflection.js';
export type { FindClassOptions, ReflectedAttribute, ReflectedClass, ReflectedFunction, ReflectedMember, ReflectedMethod, ReflectedParameter, ReflectedProperty, ReflectedType, ReflectedValue, Reflection, TypeTree, } from './reflection-types.js';
