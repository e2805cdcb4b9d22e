# config/routes.php and config/autoload/middlewares.php are read too.
frameworks:
  hyperf:
    imports: ['Hyperf\HttpServer']
    packages: [hyperf/http-server]
    routes:
      - attribute:
          - 'Hyperf\HttpServer\Annotation\GetMapping'
          - 'Hyperf\HttpServer\Annotation\PostMapping'
          - 'Hyperf\HttpServer\Annotation\PutMapping'
          - 'Hyperf\HttpServer\Annotation\PatchMapping'
          - 'Hyperf\HttpServer\Annotation\DeleteMapping'
          - 'Hyperf\Swagger\Annotation\Get'
          - 'Hyperf\Swagger\Annotation\Post'
          - 'Hyperf\Swagger\Annotation\Put'
          - 'Hyperf\Swagger\Annotation\Patch'
          - 'Hyperf\Swagger\Annotation\Delete'
        parameters: [path]
        path: $path
      - attribute: 'Hyperf\HttpServer\Annotation\RequestMapping'
        parameters: [path, methods]
        method: $methods
        path: $path
    groups:
      - attribute: 'Hyperf\HttpServer\Annotation\Controller'
        parameters: [prefix, server]
        prefix: $prefix
        constraints: $server
      - attribute: 'Hyperf\HttpServer\Annotation\AutoController'
        parameters: [prefix, server]
        prefix: $prefix
        constraints: $server
        public-methods: [GET, POST]
      - attribute: 'Hyperf\Swagger\Annotation\HyperfServer'
        parameters: [name]
        constraints: $name
      - attribute: 'Hyperf\HttpServer\Annotation\Middleware'
        parameters: [middleware]
        middleware: $middleware
      - attribute: 'Hyperf\HttpServer\Annotation\Middlewares'
        parameters: [middlewares]
        middleware: $middlewares
    # Hyperf has no guards of its own. These are those of packages for it.
    guards:
      - attribute:
          - 'Qbhy\HyperfAuth\Annotation\Auth'
          - 'HyperfExt\Auth\Annotations\Auth'
        middleware:
          - 'Qbhy\HyperfAuth\AuthMiddleware'
          - 'HyperfExt\Auth\Middlewares\AbstractAuthenticateMiddleware'
          - 'Phper666\JWTAuth\Middleware\JWTAuthMiddleware'
        access: authenticated
    help: 'Add a `#[Middleware]` that checks the user. If it is meant for everyone, waive this finding, or give it an attribute that the policy names as `public` under `guards`.'
