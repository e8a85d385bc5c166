name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    container:
      image: node:20-bookworm
      # An init process reaps the servers and browsers that tests end. Browsers need more than Docker's 64 MB of shared memory.
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v4
      # The lock file is written by npm 11, and the image has npm 10.
      - run: npm install --global npm@11
      - run: bash .ci/run
