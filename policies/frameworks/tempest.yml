frameworks:
  tempest:
    imports: ['Tempest\Router']
    packages: [tempest/framework]
    routes:
      - attribute:
          - 'Tempest\Router\Get'
          - 'Tempest\Router\Post'
          - 'Tempest\Router\Put'
          - 'Tempest\Router\Patch'
          - 'Tempest\Router\Delete'
          - 'Tempest\Router\Head'
          - 'Tempest\Router\Options'
          - 'Tempest\Router\Trace'
          - 'Tempest\Router\Connect'
        parameters: [uri, middleware, without]
        path: $uri
        middleware: $middleware
        without: $without
    groups:
      - attribute: 'Tempest\Router\Prefix'
        parameters: [prefix]
        prefix: $prefix
      - attribute: 'Tempest\Router\WithMiddleware'
        parameters: [middleware, second, third, fourth]
        middleware: [$middleware, $second, $third, $fourth]
      - attribute: 'Tempest\Router\WithoutMiddleware'
        parameters: [middleware, second, third, fourth]
        without: [$middleware, $second, $third, $fourth]
    guards:
      - attribute: 'Tempest\Auth\Allow'
        parameters: [permission]
        access: authorized
        ability: $permission
      # A decorator of the project's own may add any middleware.
      - attribute: 'Tempest\Router\RouteDecorator'
        access: unknown
    help: 'Give the route `middleware: [...]` that checks the user. If it is meant for everyone, waive this finding, or give it an attribute that the policy names as `public` under `guards`.'
