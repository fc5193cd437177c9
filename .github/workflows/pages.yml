# Publishes the add-in, its manifest and the installing page. Once, set Settings > Pages > Source to "GitHub Actions".
name: Publish the add-in

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}install.html
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      - name: Test the engine, as users get whatever is published
        run: npm run test:unit
      - name: Build the site for its address
        run: npm run build -- --env only=site --env "url=$SITE"
        env:
          SITE: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v4
