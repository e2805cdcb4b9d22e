// `Auth::routes()` of laravel/ui, whose routes lead to controllers of the project.

import { toBoolean } from '../../../model/value.js';
import { type Call, entryOf } from '../../../model/interpreter/values.js';
import type { Router } from './router.js';

/** By option: verb, path, action and name. */
const ROUTES: Record<string, [string, string, string, string?][]> = {
  login: [
    ['GET', 'login', 'Login@showLoginForm', 'login'],
    ['POST', 'login', 'Login@login'],
  ],
  logout: [['POST', 'logout', 'Login@logout', 'logout']],
  register: [
    ['GET', 'register', 'Register@showRegistrationForm', 'register'],
    ['POST', 'register', 'Register@register'],
  ],
  reset: [
    ['GET', 'password/reset', 'ForgotPassword@showLinkRequestForm', 'password.request'],
    ['POST', 'password/email', 'ForgotPassword@sendResetLinkEmail', 'password.email'],
    ['GET', 'password/reset/{token}', 'ResetPassword@showResetForm', 'password.reset'],
    ['POST', 'password/reset', 'ResetPassword@reset', 'password.update'],
  ],
  confirm: [
    ['GET', 'password/confirm', 'ConfirmPassword@showConfirmForm', 'password.confirm'],
    ['POST', 'password/confirm', 'ConfirmPassword@confirm'],
  ],
  verify: [
    ['GET', 'email/verify', 'Verification@show', 'verification.notice'],
    ['GET', 'email/verify/{id}/{hash}', 'Verification@verify', 'verification.verify'],
    ['POST', 'email/resend', 'Verification@resend', 'verification.resend'],
  ],
};

export function addUiRoutes(router: Router, call: Call): void {
  const namespace = `${router.group.namespace ?? 'App\\Http\\Controllers'}\\Auth`;
  const isOnByDefault = (option: string) =>
    option === 'confirm'
      ? router.interpreter.codebase.findClass(`${namespace}\\ConfirmPasswordController`) !==
        undefined
      : option !== 'verify';
  for (const [option, routes] of Object.entries(ROUTES)) {
    const isOn = toBoolean(entryOf(call.arguments[0]?.value, option) ?? isOnByDefault(option));
    if (isOn === false) continue;
    const conditions = isOn
      ? call.conditions
      : [...call.conditions, `if the option ${option} is on`];
    for (const [verb, uri, target, name] of routes) {
      const [stem = '', method = ''] = target.split('@');
      const action = { kind: 'method', class: `${namespace}\\${stem}Controller`, method } as const;
      router.add([verb], uri, action, { name }, { ...call, conditions });
    }
  }
}
