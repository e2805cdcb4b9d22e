name: Release

# Tags the version in package.json, and moves the major tag to it. See docs/releasing.md.
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: '24'
      - run: bash .ci/run

  # A job of its own, so that no dependency runs with a token that can write.
  tag:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Push the tags
        env:
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          fail() { echo "::error::$1"; exit 1; }
          [ "$GITHUB_REF" = "refs/heads/$DEFAULT_BRANCH" ] || fail "Run this on $DEFAULT_BRANCH."
          tag="v$(node -p "require('./package.json').version")"
          existing=$(git ls-remote --tags origin "refs/tags/$tag")
          [ -z "$existing" ] || fail "$tag exists already. Raise the version in package.json."
          case "$tag" in
            *-*) git push origin "HEAD:refs/tags/$tag" ;; # a pre-release moves no major tag
            *) git push --atomic origin "HEAD:refs/tags/$tag" "+HEAD:refs/tags/${tag%%.*}" ;;
          esac
