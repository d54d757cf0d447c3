name: Pages

on:
  workflow_run:
    workflows: [Checks]
    types: [completed]
    branches: [main]

concurrency: pages

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  pages:
    # A pull request from a fork may have a branch called main too.
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push' && github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm run site
      - uses: actions/upload-pages-artifact@v4
        with:
          path: apps/site/dist
      - id: deploy
        uses: actions/deploy-pages@v5
