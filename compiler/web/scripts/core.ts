// Builds lgrc as WebAssembly, with the JavaScript that calls it, into generated/.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

const TARGET = "wasm32-unknown-unknown";
const ROOT = resolve("../..");
// Apart from the command line's builds, since the two may come from different compilers.
const BUILDS = join(resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target"), "web");
const RUSTC_FLAGS = [
  // As deep as a main thread's, which input nested to the limit needs.
  `-Clink-arg=-zstack-size=${8 << 20}`,
  // The page is sent to others, who have no use for its builder's folders.
  `--remap-path-prefix=${homedir()}=~`,
];
const DEBIAN = {
  cargo: "/usr/bin/cargo",
  rustc: "/usr/bin/rustc",
  linker: "/usr/bin/wasm-ld-22",
  sources: "/usr/lib/rustlib/src/rust/library",
};

function hasTarget(): boolean {
  const asked = spawnSync("rustc", ["--print", "target-libdir", "--target", TARGET], {
    encoding: "utf8",
  });
  return asked.status === 0 && existsSync(asked.stdout.trim());
}

function cargo(program: string, words: string[], variables: Record<string, string> = {}): void {
  const env = { ...process.env, CARGO_TARGET_DIR: BUILDS, ...variables };
  const { status, error } = spawnSync(program, words, { cwd: ROOT, env, stdio: "inherit" });
  if (error) console.error(`error: cannot run ${program}; install Rust from rustup.rs`);
  if (status !== 0) process.exit(1);
}

function compile(): void {
  const build = ["build", "--locked", "-p", "lgrc-web", "--profile", "web", "--target", TARGET];
  const flags = { CARGO_ENCODED_RUSTFLAGS: RUSTC_FLAGS.join("\x1f") };
  if (hasTarget()) {
    cargo("cargo", build, flags);
  } else if (Object.values(DEBIAN).every(existsSync)) {
    cargo(DEBIAN.cargo, [...build, "-Zbuild-std=std,panic_abort"], {
      ...flags,
      RUSTC: DEBIAN.rustc,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN.linker,
    });
  } else {
    console.error(`error: Rust cannot build for ${TARGET} here
  help: rustup target add ${TARGET}
  help: or, on Debian: apt-get install rustc-web cargo-web rust-web-src rust-web-llvm lld-22`);
    process.exit(1);
  }
}

function bind(): void {
  const module = join(BUILDS, TARGET, "web", "lgrc_web.wasm");
  // Optimising the tool would take longer than it saves.
  const plain = ["--config", 'profile.dev.package."*".opt-level=0'];
  const run = ["run", "--locked", "-p", "lgrc-bindgen", ...plain];
  cargo("cargo", [...run, "--", module, resolve("generated")]);
}

compile();
bind();
