<?php
// Stand-ins for the parts of Laravel that the generated code calls.

namespace Illuminate\Auth\Access {
    class AuthorizationException extends \Exception implements \Refusal {}
}

namespace Illuminate\Database\Eloquent {
    class Model
    {
        public int $user_id = 1;
        public string $title = '';

        public function save(): void { \Visit::$hasWritten = true; }
    }
}

namespace Illuminate\Foundation\Auth {
    class User
    {
        public function __construct(public int $id) {}

        public function can(string $ability, object $record): bool
        {
            return \Illuminate\Support\Facades\Gate::allows($ability, $record);
        }
    }
}

namespace Illuminate\Foundation\Auth\Access {
    trait AuthorizesRequests
    {
        public function authorize(string $ability, object $record): void
        {
            \Illuminate\Support\Facades\Gate::authorize($ability, $record);
        }
    }
}

namespace Illuminate\Http {
    class Request
    {
        public function user(): ?object { return auth()->user(); }
        public function input(string $key): ?string { return \Visit::$query[$key] ?? null; }
        public function boolean(string $key): bool { return (bool) $this->input($key); }
    }
}

namespace Illuminate\Support\Facades {
    class Auth
    {
        public static function id(): ?int { return \Visit::userId(); }
        public static function check(): bool { return self::id() !== null; }
        public static function guest(): bool { return !self::check(); }

        public static function user(): ?object
        {
            return self::check() ? new \App\Models\User(self::id()) : null;
        }
    }

    class Gate
    {
        public static function allows(string $ability, object $record): bool
        {
            if ($ability !== 'update') {
                return \Visit::has($ability);
            }
            $policy = str_replace('Models', 'Policies', $record::class) . 'Policy';
            return make($policy)->update(Auth::user(), $record);
        }

        public static function denies(string $ability, object $record): bool
        {
            return !self::allows($ability, $record);
        }

        public static function authorize(string $ability, object $record): void
        {
            throw_unless(self::allows($ability, $record), \Illuminate\Auth\Access\AuthorizationException::class);
        }
    }
}

namespace Spatie\Permission\Traits {
    trait HasRoles
    {
        public function hasRole(string $role): bool { return \Visit::has($role); }
    }
}

namespace {
    class HttpException extends RuntimeException implements Refusal {}

    class ResponseFactory
    {
        public function json(array $data, int $status = 200): Answer { return new Answer($data, $status); }
    }

    function auth(): object { return new Illuminate\Support\Facades\Auth(); }
    function response(): ResponseFactory { return new ResponseFactory(); }
    function redirect(string $to): Answer { return new Answer($to, 302); }
    function abort(int $status): never { throw new HttpException(code: $status); }
    function abort_if(bool $condition, int $status): void { $condition && abort($status); }
    function abort_unless(bool $condition, int $status): void { $condition || abort($status); }
    function throw_unless(bool $condition, string $class): void { $condition || throw new $class(); }

    function argumentsFor(string $request, string $post): array
    {
        return [new $request(), new $post()];
    }
}
