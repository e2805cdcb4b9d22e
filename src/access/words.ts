// What names suggest. A name proves nothing, so these only say where to look, or give a doubt.

const MAX_REMEMBERED = 20_000;

interface Words {
  /** `getApiToken` and `API_TOKEN` as ` get api token ` and ` api token `. */
  spaced: string;
  /** By test. */
  answers: (boolean | undefined)[];
}

/** The same few thousand names are asked about over and over. */
const known = new Map<string, Words>();
let testCount = 0;

function wordsIn(name: string): Words {
  let words = known.get(name);
  if (!words) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    const parts = name.match(/[A-Z]+(?![a-z])(?:\d[a-z\d]*)?|[A-Z]?[a-z\d]+/g) ?? [];
    words = {
      spaced: ` ${parts.join(' ').toLowerCase()} `,
      answers: new Array<boolean>(testCount),
    };
    known.set(name, words);
  }
  return words;
}

function wordsOf(name: string): string {
  return wordsIn(name).spaced;
}

/** Tests a pattern against whole words. */
function wordTest(pattern: RegExp): (name: string) => boolean {
  const slot = testCount++;
  return (name) => {
    const { spaced, answers } = wordsIn(name);
    return (answers[slot] ??= pattern.test(spaced));
  };
}

export const namesSecret = wordTest(
  /^(?!.* (csrf|xsrf|nonce|captcha|recaptcha|page|next|cursor|(token|key) (id|name|type)) ).* (secret|token|signature|hmac|password|passwd|passphrase|authorization|apikey|(api|access|auth|private|secret) key) /,
);

export const namesKey = wordTest(/ (key|code|hash|pin) /);

export const namesForgeryToken = wordTest(/ (csrf|xsrf|nonce|captcha|recaptcha|honeypot) /);

export const namesSetting = wordTest(
  / (settings?|config|configs|configuration|features?|options?|parameters?|maintenance|flags?|env|environment|demo|debug|enabled|disabled|installed|cache|storage|now) /,
);

/** A question about what somebody may do. */
export const namesPermission = wordTest(
  / (can|cannot|may|permissions?|permitted|granted|allowed|allows|denied|denies|authori[sz]ed?|privileges?|acl|owns|(has|check|have) (\w+ )?(access|roles?|rights?|cap)|user access|is (\w+ )?(admin|administrator|owner|moderator|member|guest)|(logged|signed) in|authenticated) /,
);

export const namesCheck = wordTest(
  /^ (abort|assert|authori[sz]e|check|demand|deny|ensure|guard|require|throw|validate|verify) | or (fail|throw) /,
);

/** Whoever makes the request, or the tenant that they act for. */
export const namesCaller = wordTest(
  / (current|authenticated|logged|logged in|auth|active) (user|member|customer|account|team|tenant|company|organi[sz]ation|workspace) |^ (get )?(tenant|(company|team|tenant) id) $/,
);

export const namesParty = wordTest(
  / (user|owner|author|creator|created by|member|customer|admin|tenant|team|company|organi[sz]ation|workspace|uid)( id| ids)? $/,
);

/** A column or a scope that says who may see a record. */
export const namesVisibility = wordTest(
  /(?<! (make|set)) (public|private|visibility|visible|confidential) (?!(key|id|url|path|ip) )/,
);

/** A method that may well limit a query by who is asking. */
export const namesLimit = wordTest(
  / ((?<! (make|set) )visible|accessible|allowed(?! (filters|sorts|includes|fields) )|permitted|authori[sz]ed|restrict|restricted|owned|own|mine|my|(for|by|of) (current )?(user|owner|member|customer|team|tenant|company)) /,
);

export const namesSessionUser = wordTest(
  / (user|uid|admin|auth|authenticated|login|logged|role|member|customer|2fa|otp|verified) /,
);

/** A yes or no about the user's standing: `isAdmin`, `is_staff`, `can_publish`. */
export function namesPrivilege(name: string): boolean {
  return name.startsWith('can_') || namesStanding(name);
}

/** `hasManager` says that the user has one, and not that they are one. */
const namesStanding = wordTest(
  /^(?!.* no[nt]? |.* has (\w+ )*(manager|owner|staff) $)( (get )?(is|has) (\w+ )*(admin|administrator|super|superuser|superadmin|staff|moderator|owner|manager|root)( user| role| rights| access)? | (?!get )(\w+ )?(admin|administrator|superuser|superadmin|staff|moderator) )$/,
);

export const namesRank = wordTest(
  / (roles?|type|level|groups?|permissions?|rights|abilities|privileges|scopes)( id| ids| name| names)? $/,
);

export const namesIdentity = wordTest(
  / (id|uuid|ulid|key|identifier|email|username|login|rfc4122|to string) $/,
);

export const namesQuestion = wordTest(
  /^ (is|has|can|cannot|may|check|allows|denies|contains|exists|verify|belongs|owns|includes|equals) /,
);

/** A flash message, a log entry or a note in the session. */
export const namesNotice = wordTest(
  / (flash|flashes|log|logger|audit|track|debug|info|notice|warning|error|alert|critical|toast|session|logout|report|trans|translate|translator) /,
);

export const namesReading = wordTest(
  /^ (get|is|has|can|find|first|count|exists|where|to|with|make|generate|build|format|parse|load|render|create (\w+ )?(form|view|builder|exception)) /,
);

/** `Post::getAuthorId()` and `$post->author->id` name the same member: `author`. */
export function memberWord(name: string): string {
  return wordsOf(name)
    .replace(/^ get (?=.)/, ' ')
    .replace(/ (id|key|auth identifier|user identifier) $/, ' ')
    .trim();
}
