<?php

use PhpParser\Node;
use PhpParser\Node\Expr\MethodCall;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\Rule;
use PHPStan\Rules\RuleErrorBuilder;

/** For each call whose receiver PHPStan knows, reports whether the method may be deprecated. */
final class CallVerdicts implements Rule
{
    public function getNodeType(): string
    {
        return MethodCall::class;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        if (!$node->name instanceof Node\Identifier || $this->isInDeprecatedCode($scope)) {
            return [];
        }
        $name = $node->name->name;
        $receiver = \PHPStan\Type\TypeCombinator::removeNull($scope->getType($node->var));
        $verdicts = [];
        foreach ($receiver->getObjectClassReflections() as $class) {
            if ($class->hasMethod($name)) {
                $verdicts[] = $class->getMethod($name, $scope)->isDeprecated()->yes();
            }
        }
        if ($verdicts === []) {
            return [];
        }
        $verdict = in_array(true, $verdicts, true) ? 'deprecated' : 'current';

        return [
            RuleErrorBuilder::message($name)
                ->identifier("call.$verdict")
                ->line($node->name->getStartLine())
                ->build(),
        ];
    }

    private function isInDeprecatedCode(Scope $scope): bool
    {
        return $scope->getClassReflection()?->isDeprecated() || $scope->getFunction()?->isDeprecated()->yes();
    }
}
