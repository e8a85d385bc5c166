// Installs the last commit in each way that a user can, outside the checkout. It needs the npm registry and takes minutes.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { peopleOf } from "../server/testing/device.ts";
import { scratchFolder, sqliteFloor } from "../server/testing/outcry.ts";
import { CIRCULAR_EXAMPLE } from "../shared/allocation/cboe/examples.ts";

const CASE = JSON.stringify(CIRCULAR_EXAMPLE);
const TOTALS = { customer: 200, firm: 160, dpm: 160, crowd: 480, unfilled: 0 };
const TSC = resolve("node_modules/.bin/tsc");
const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const CONSUMER = `
import { allocate, parsePrice } from "outcry";
const answer = allocate(${CASE});
if (answer.ok) {
  const firm: number = answer.totals.firm;
  // @ts-expect-error: if this passes, the types have decayed to any
  answer.totals.nobody;
  console.log(firm);
}
const price = parsePrice("5 1/4");
// @ts-expect-error: a price is a decimal.js number
if (price.ok) price.value satisfies string;
`;

/** A user's shell has neither this checkout's programs on its PATH nor the settings of the npm that runs this. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
  ),
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ""),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

function run(cwd: string, program: string, words: string[], input = ""): string {
  return execFileSync(program, words, { cwd, env, input, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
}

function freshClone(): string {
  const folder = scratchFolder();
  run(".", "git", ["clone", "--quiet", ".", folder]);
  return folder;
}

let packed: { clone: string; tarball: string; files: string[] } | undefined;

function pack(): NonNullable<typeof packed> {
  if (packed) return packed;
  const clone = freshClone();
  const [{ filename, files, size, unpackedSize }] = JSON.parse(run(clone, "npm", ["pack", "--json"]));
  console.log(`${filename}: ${files.length} files, ${size} bytes, ${unpackedSize} unpacked`);
  packed = { clone, tarball: join(clone, filename), files: files.map(({ path }: { path: string }) => path) };
  return packed;
}

async function checkServing(outcry: string): Promise<void> {
  const server = spawn(outcry, ["serve", "--port", "0"], {
    cwd: scratchFolder(),
    env: { ...env, ...sqliteFloor() },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  try {
    const printed = String(await Promise.race([once(server.stdout, "data"), exited]));
    const [, address, invitation] = /(http\S+)#\/join\/(\S+)/.exec(printed) ?? assert.fail(`It printed: ${printed}`);
    const [, script] = /src="(.+?\.js)"/.exec(await (await fetch(address)).text()) ?? assert.fail("No app is served");
    assert.match((await fetch(new URL(script, address))).headers.get("content-type") ?? "", /javascript/);
    const { BRK } = await peopleOf({ address, invitation }, { BRK: "broker" });
    await BRK.run("cross", await BRK.toProposal("cross"));
    assert.equal((await BRK.record("cross")).cross.phase, "executed");
  } finally {
    server.kill();
    await exited;
  }
}

async function checkCommand(outcry: string): Promise<void> {
  const elsewhere = scratchFolder();
  assert.equal(run(elsewhere, outcry, ["--version"]), `${version}\n`);
  assert.deepEqual(JSON.parse(run(elsewhere, outcry, ["allocate", "--json"], CASE)).totals, TOTALS);
  await checkServing(outcry);
}

function checkLibrary(project: string): void {
  writeFileSync(join(project, "use.ts"), CONSUMER);
  run(project, TSC, ["--strict", "--noEmit", "--module", "esnext", "--moduleResolution", "bundler", "use.ts"]);
  run(project, TSC, ["--strict", "--module", "nodenext", "use.ts"]);
  assert.equal(run(project, process.execPath, ["use.js"]), "160\n");
}

const SOURCES: Record<string, () => string> = {
  "a git URL": () => `git+${pathToFileURL(freshClone())}`,
  "npm pack": () => pack().tarball,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed globally from ${name}`, async () => {
    const prefix = scratchFolder();
    run(prefix, "npm", ["install", "--global", "--prefix", prefix, source()]);
    await checkCommand(join(prefix, "bin/outcry"));
    assert.equal(existsSync(join(prefix, "lib/node_modules/outcry/node_modules/vite")), false);
  });

  test(`installed in a project from ${name}`, async () => {
    const project = join(scratchFolder(), "project");
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    run(project, "npm", ["install", source()]);
    await checkCommand(join(project, "node_modules/.bin/outcry"));
    checkLibrary(project);
  });
}

test("the package holds only what runs, and depends on just what it imports", () => {
  const { clone, files } = pack();
  const needed =
    /^(package\.json|README\.md|LICENSE|dist\/web\/.+|dist\/node\/(.+\.js|server\/THIRD-PARTY\.md|shared\/(index|(base|market|notation|allocation)\/.+)\.d\.ts))$/;
  assert.deepEqual(
    files.filter((file) => !needed.test(file) || /\.test\.|\/testing\/|\.map$|\/\./.test(file)),
    [],
  );
  const texts = files.filter((file) => /^dist\/web\/.+\.(js|css|html|svg|webmanifest)$/.test(file));
  assert.deepEqual(
    texts.flatMap((file) => [`${file}.br`, `${file}.gz`]).filter((copy) => !files.includes(copy)),
    [],
  );
  const code = files.filter((file) => /^dist\/node\/.+\.js$/.test(file)).map((file) => readFileSync(join(clone, file)));
  const imports = code
    .join("\n")
    .matchAll(/(?:^(?:import|export) .*from |import\()"(?!node:|\.)((?:@[^/"]+\/)?[^/"]+)/gm);
  assert.deepEqual([...new Set([...imports].map(([, name]) => name))].sort(), Object.keys(dependencies).sort());
});

test("in a fresh clone, npm run -s outcry prints only the answer, and builds only once", () => {
  const clone = freshClone();
  const allocate = (): unknown =>
    JSON.parse(run(clone, "npm", ["run", "-s", "outcry", "--", "allocate", "--json"], CASE)).totals;
  const builtAt = (): number => statSync(join(clone, "dist/web/index.html")).mtimeMs;
  assert.deepEqual(allocate(), TOTALS);
  const first = builtAt();
  assert.deepEqual(allocate(), TOTALS);
  assert.equal(builtAt(), first);
});
