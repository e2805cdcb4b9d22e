<?php
// Stand-ins for the parts of Symfony and Doctrine that the generated code calls.

namespace Doctrine\ORM {
    class EntityManagerInterface
    {
        public function flush(): void { \Visit::$hasWritten = true; }
    }
}

namespace Symfony\Bundle\SecurityBundle {
    use Symfony\Component\Security\Core\Authentication\Token\TokenInterface;

    class Security
    {
        /** @var array<int, \App\Entity\User> One object for each user, as Doctrine keeps it. */
        public static array $users;

        public function getUser(): ?object { return self::$users[\Visit::userId() ?? 0] ?? null; }

        public function isGranted(string $attribute, ?object $subject = null): bool
        {
            if (preg_match('/^UPDATE_(\d+)$/', $attribute, $match)) {
                $voter = make("App\\Security\\PostVoter$match[1]");
                return $voter->grants(new TokenInterface($this->getUser()), $subject, $attribute);
            }
            $right = strtolower(str_replace('ROLE_', '', $attribute));
            return \Visit::has($attribute === 'IS_AUTHENTICATED' ? 'signed-in' : $right);
        }
    }
}

namespace Symfony\Bundle\FrameworkBundle\Controller {
    use Symfony\Bundle\SecurityBundle\Security;
    use Symfony\Component\Security\Core\Exception\AccessDeniedException;

    abstract class AbstractController
    {
        protected function getUser(): ?object { return (new Security())->getUser(); }
        protected function createAccessDeniedException(): \Exception { return new AccessDeniedException(); }

        protected function isGranted(string $attribute, ?object $subject = null): bool
        {
            return (new Security())->isGranted($attribute, $subject);
        }

        protected function denyAccessUnlessGranted(string $attribute, ?object $subject = null): void
        {
            $this->isGranted($attribute, $subject) || throw new AccessDeniedException();
        }
    }
}

namespace Symfony\Component\HttpFoundation {
    class InputBag
    {
        public function get(string $key): ?string { return \Visit::$query[$key] ?? null; }
        public function getBoolean(string $key): bool { return (bool) $this->get($key); }
    }

    class Request
    {
        public function __construct(public InputBag $query) {}
    }

    class JsonResponse extends \Answer {}

    class RedirectResponse extends \Answer
    {
        public function __construct(string $to) { parent::__construct($to, 302); }
    }
}

namespace Symfony\Component\HttpKernel\Exception {
    class BadRequestHttpException extends \RuntimeException implements \Refusal {}
    class NotFoundHttpException extends \RuntimeException implements \Refusal {}
}

namespace Symfony\Component\Security\Core\Authentication\Token {
    class TokenInterface
    {
        public function __construct(private ?object $user) {}
        public function getUser(): ?object { return $this->user; }
    }
}

namespace Symfony\Component\Security\Core\Authorization\Voter {
    abstract class Voter
    {
        public function grants(object $token, mixed $subject, string $attribute): bool
        {
            return $this->supports($attribute, $subject) && $this->voteOnAttribute($attribute, $subject, $token);
        }
    }
}

namespace Symfony\Component\Security\Core\Exception {
    class AccessDeniedException extends \RuntimeException implements \Refusal {}
}

namespace Symfony\Component\Security\Core\User {
    interface UserInterface {}
}

namespace {
    use App\Entity\User;
    use Symfony\Bundle\SecurityBundle\Security;

    function argumentsFor(string $request, string $post): array
    {
        Security::$users = [1 => new User(1), 2 => new User(2)];
        return [make($request), new $post(Security::$users[1])];
    }
}
