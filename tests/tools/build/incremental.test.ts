import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { makeIfStale } from "../../../tools/build/incremental.ts";
import { folderWith } from "../../support/folders.ts";

function copyingStep() {
  const folder = folderWith({ "source/a": "one" });
  const [input, output] = [join(folder, "source/a"), join(folder, "copy")];
  const make = vi.fn(async () => copyFileSync(input, output));
  const step = { title: "a copy", inputs: [join(folder, "source")], outputs: [output], make };
  return { input, output, make, build: () => makeIfStale(step, join(folder, "stamp")) };
}

describe("a step of the build", () => {
  it("is skipped while nothing changes", async () => {
    const { input, make, build } = copyingStep();
    await build();
    writeFileSync(input, "one");
    await build();
    expect(make).toHaveBeenCalledTimes(1);
  });

  it("runs again when an input changes or appears, or an output changes or goes", async () => {
    const { input, output, make, build } = copyingStep();
    await build();
    const changes = [
      () => writeFileSync(input, "two"),
      () => writeFileSync(`${input}b`, ""),
      () => writeFileSync(output, "damaged"),
      () => rmSync(output),
    ];
    for (const change of changes) {
      change();
      await build();
    }
    expect(make).toHaveBeenCalledTimes(1 + changes.length);
    expect(readFileSync(output, "utf8")).toBe("two");
  });

  it("runs again after it has failed", async () => {
    const { output, make, build } = copyingStep();
    make.mockRejectedValueOnce(new Error("no room"));
    await expect(build()).rejects.toThrow("no room");
    await build();
    expect(readFileSync(output, "utf8")).toBe("one");
  });
});
