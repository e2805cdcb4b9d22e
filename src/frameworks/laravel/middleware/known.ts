// What the middleware of Laravel and of common packages establish.

import type { Guard } from '../../records.js';

const AUTHENTICATE = 'Illuminate\\Auth\\Middleware\\Authenticate';
export const AUTHORIZE = 'Illuminate\\Auth\\Middleware\\Authorize';
const BASIC = 'Illuminate\\Auth\\Middleware\\AuthenticateWithBasicAuth';
const GUEST = 'Illuminate\\Auth\\Middleware\\RedirectIfAuthenticated';
const PASSWORD = 'Illuminate\\Auth\\Middleware\\RequirePassword';
const VERIFIED = 'Illuminate\\Auth\\Middleware\\EnsureEmailIsVerified';
const SIGNED = 'Illuminate\\Routing\\Middleware\\ValidateSignature';

export const DEFAULT_ALIASES = {
  auth: AUTHENTICATE,
  'auth.basic': BASIC,
  'auth.session': 'Illuminate\\Session\\Middleware\\AuthenticateSession',
  bindings: 'Illuminate\\Routing\\Middleware\\SubstituteBindings',
  'cache.headers': 'Illuminate\\Http\\Middleware\\SetCacheHeaders',
  can: AUTHORIZE,
  guest: GUEST,
  'password.confirm': PASSWORD,
  precognitive: 'Illuminate\\Foundation\\Http\\Middleware\\HandlePrecognitiveRequests',
  signed: SIGNED,
  throttle: 'Illuminate\\Routing\\Middleware\\ThrottleRequests',
  verified: VERIFIED,
};

/** `none`: it does not depend on who asks. */
export type Effect = Exclude<Guard['access'], 'unknown'> | 'none';

/** The first that matches a class, or an alias that a package registers, decides. */
const EFFECTS: [string | RegExp, Effect][] = [
  [AUTHENTICATE, 'authenticated'],
  [BASIC, 'authenticated'],
  [VERIFIED, 'authenticated'],
  [PASSWORD, 'authenticated'],
  [AUTHORIZE, 'authorized'],
  [GUEST, 'public'],
  [SIGNED, 'public'],
  [/^Laravel\\Sanctum\\.*\\Check(Abilities|ForAnyAbility|Scopes|ForAnyScope)$/, 'authorized'],
  [/^Laravel\\Passport\\.*\\Check(Scopes|ForAnyScope|TokenForAnyScope)$/, 'authorized'],
  [/^Laravel\\Passport\\.*\\(Check\w+|EnsureClientIsResourceOwner)$/, 'authenticated'],
  [
    /^Spatie\\Permission\\Middlewares?\\(Role|Permission|RoleOrPermission)Middleware$/,
    'authorized',
  ],
  [/^Laratrust\\Middleware\\/, 'authorized'],
  [/^(role|permission|role_or_permission|ability)$/, 'authorized'],
  [/^(Tymon|PHPOpenSourceSaver)\\JWTAuth\\.*\\Authenticate(AndRenew)?$/, 'authenticated'],
  [/^(jwt\.auth|Filament\\Http\\Middleware\\Authenticate)$/, 'authenticated'],
  [/^Laravel\\.*\\(AuthenticateSession|EnsureFrontendRequestsAreStateful)$/, 'none'],
  [/^Laravel\\Passport\\.*\\CreateFreshApiToken$/, 'none'],
  [/^(Illuminate|Inertia|Fruitcake\\Cors|Fideloper\\Proxy|Mcamara)\\/, 'none'],
  [/^Spatie\\(Csp|Honeypot|ResponseCache)\\/, 'none'],
];

export function knownEffect(name: string): Effect | undefined {
  const isMatch = (key: string | RegExp) =>
    typeof key === 'string' ? key === name : key.test(name);
  return EFFECTS.find(([key]) => isMatch(key))?.[1];
}

/** What middleware asks of a sign-in, if that is more than the default one. */
export function signInOf(className: string, parameters: string[]): string | null {
  if (className === VERIFIED) return 'verified';
  if (className === PASSWORD) return 'password.confirm';
  const guards = className === AUTHENTICATE ? parameters.toSorted().join(',') : '';
  return guards === '' || guards === 'web' ? null : `auth:${guards}`;
}
