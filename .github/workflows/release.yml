# Before the first release:
# - Add `repository` to the seven manifests.
# - Run `release:publish` once by hand, since trusted publishing cannot create a package. Then name release.yml as
#   each package's trusted publisher on npm.
# - Under that publisher's allowed actions, tick "Allow npm publish". Without it the workflow may only stage, and
#   publishing fails with `403 OIDC permission denied for this action`.
#   `npm trust github PACKAGE --file release.yml --allow-publish` does both.
# - In the repository's settings, under Actions, General, turn on "Allow GitHub Actions to create and approve pull
#   requests".
# - Under Pages, choose GitHub Actions as the source. Each push to main then publishes the page.
#
# After it, remove the "not on npm" notice from both READMEs and the command's `unpublished` message, and give the
# page's address in the READMEs.

name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  npm:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm trusts this workflow by name, so there is no token to keep.
      id-token: write
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v5
      # Trusted publishing needs npm 11.5.1, which comes with Node 24.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      # Opens a pull request while there are changesets, and publishes once that is merged.
      - uses: changesets/action@v1
        with:
          version: pnpm release:version
          publish: pnpm release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  page:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - run: pnpm build --filter=@taiwan-id/web
      - uses: actions/upload-pages-artifact@v4
        with:
          path: packages/web/dist
      - id: deployment
        uses: actions/deploy-pages@v4
