# A Nextcloud app. `{app}` becomes the id in appinfo/info.xml, and appinfo/routes.php is read too.
frameworks:
  nextcloud:
    imports: ['OCP\AppFramework']
    routes:
      - attribute: 'OCP\AppFramework\Http\Attribute\FrontpageRoute'
        parameters: [verb, url, requirements]
        method: $verb
        path: '/apps/{app}/$url'
        constraints: $requirements
      - attribute: 'OCP\AppFramework\Http\Attribute\ApiRoute'
        parameters: [verb, url, requirements]
        method: $verb
        path: '/ocs/v2.php/apps/{app}/$url'
        constraints: $requirements
    guards:
      - attribute: 'OCP\AppFramework\Http\Attribute\PublicPage'
        annotation: PublicPage
        access: public
      - attribute: 'OCP\AppFramework\Http\Attribute\NoAdminRequired'
        annotation: NoAdminRequired
        access: authenticated
      - attribute: 'OCP\AppFramework\Http\Attribute\SubAdminRequired'
        annotation: SubAdminRequired
        access: authorized
        ability: group administrator
      - attribute: 'OCP\AppFramework\Http\Attribute\AuthorizedAdminSetting'
        annotation: AuthorizedAdminSetting
        access: authorized
        ability: delegated administrator
      - attribute: 'OCP\AppFramework\Http\Attribute\ExAppRequired'
        access: authorized
        ability: external app
    default:
      access: authorized
      ability: administrator
    help: 'Remove `#[NoAdminRequired]`, or check the user in the method.'
