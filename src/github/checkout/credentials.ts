import type { Runner } from '../runner.js';

type Setting = [key: string, value: string];

const FETCH_SETTINGS: Setting[] = [
  // Version 2 lets any commit be asked for by its id.
  ['protocol.version', '2'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  // These bound the downloads that a partial clone starts by itself.
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
];

/**
 * The environment in which git talks to the server, with `token` or else with the checkout's own
 * credentials. In the environment, the token stays out of argument lists and files.
 */
export function networkEnvironment(
  runner: Runner,
  origin: string | undefined,
  token: string | undefined,
): Record<string, string> {
  const settings = [...FETCH_SETTINGS];
  if (token) settings.push(...tokenSettings(runner, token), ...httpInsteadOfSsh(runner, origin));
  // GIT_CONFIG_COUNT would be plainer, but needs git 2.31.
  const parameters = settings.map(([key, value]) => quote(`${key}=${value}`));
  const inherited = process.env.GIT_CONFIG_PARAMETERS;
  return {
    GIT_CONFIG_PARAMETERS: [...(inherited ? [inherited] : []), ...parameters].join(' '),
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
  };
}

/** Hides the tokens, plain or as git sends them, in a message that came from elsewhere. */
export function withoutTokens(text: string, tokens: string[]): string {
  return tokens
    .flatMap((token) => [basicCredentials(token), token])
    .reduce((cleaned, secret) => cleaned.replaceAll(secret, '***'), text);
}

function tokenSettings({ serverUrl }: Runner, token: string): Setting[] {
  const header = `http.${serverUrl}/.extraheader`;
  return [
    // The empty value drops the header that the checkout persisted. GitHub refuses two.
    [header, ''],
    [header, `AUTHORIZATION: basic ${basicCredentials(token)}`],
    // Git would carry the header to whichever host a redirect names.
    [`http.${serverUrl}/.followRedirects`, 'false'],
    ['credential.helper', ''],
  ];
}

/** A checkout over SSH may not have kept its key, and a token works over HTTP only. */
function httpInsteadOfSsh({ serverUrl }: Runner, origin = ''): Setting[] {
  const [prefix = '', host] = /^[\w.-]+@([^:/]+):/.exec(origin) ?? [];
  return host === new URL(serverUrl).hostname ? [[`url.${serverUrl}/.insteadOf`, prefix]] : [];
}

function basicCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

function quote(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
