# Shopware's routes are Symfony's. Its guards are their defaults.
frameworks:
  shopware:
    imports: ['Shopware\Core']
    packages: [shopware/core]
    guards:
      - defaults: { _routeScope: [api, administration] }
        unless: { auth_required: false }
        access: authenticated
      - defaults: { _acl: '*' }
        access: authorized
        ability: $_acl
      - defaults: { _loginRequired: true }
        access: authenticated
      - defaults: { _loginRequired: false }
        access: public
      - defaults: { auth_required: false }
        access: public
    constants:
      'Shopware\Core\PlatformRequest::ATTRIBUTE_ROUTE_SCOPE': _routeScope
      'Shopware\Core\PlatformRequest::ATTRIBUTE_ACL': _acl
      'Shopware\Core\PlatformRequest::ATTRIBUTE_LOGIN_REQUIRED': _loginRequired
      'Shopware\Core\PlatformRequest::ATTRIBUTE_LOGIN_REQUIRED_ALLOW_GUEST': _loginRequiredAllowGuest
      'Shopware\Core\PlatformRequest::ATTRIBUTE_NO_STORE': _noStore
      'Shopware\Core\PlatformRequest::ATTRIBUTE_HTTP_CACHE': _httpCache
      'Shopware\Core\PlatformRequest::ATTRIBUTE_ENTITY': _entity
      'Shopware\Core\PlatformRequest::ATTRIBUTE_CAPTCHA': _captcha
      'Shopware\Core\Framework\Routing\ApiRouteScope::ID': api
      'Shopware\Core\Framework\Routing\StoreApiRouteScope::ID': store-api
      'Shopware\Storefront\Framework\Routing\StorefrontRouteScope::ID': storefront
      'Shopware\Administration\Framework\Routing\AdministrationRouteScope::ID': administration
    help: "Add `_acl` or `'_loginRequired' => true` to the route's `defaults`. If it is meant for everyone, say so with `'_loginRequired' => false`."
