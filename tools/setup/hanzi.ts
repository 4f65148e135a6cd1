/** The fonts and the dictionary from which the XMF-I's Hanzi unit and the FM-7's Kanji ROM are made. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { downloadArchive } from "./cache.ts";
import { findProgram } from "./programs.ts";
import { provide } from "./requirement.ts";

interface Source {
  debian: string;
  purpose: string;
  upstream: string;
  /** The files, as Debian's package has them below /usr, and as the upstream archive has them. */
  layouts: string[][];
}

const X_FONTS = "share/fonts/X11/misc";

const SOURCES = {
  simplifiedFonts: {
    debian: "xfonts-base",
    purpose: "the XMF-I's simplified Chinese fonts",
    upstream: "https://www.x.org/releases/individual/font/font-isas-misc-1.0.3.tar.gz",
    layouts: [
      [`${X_FONTS}/gb16fs.pcf.gz`, `${X_FONTS}/gb24st.pcf.gz`],
      ["gb16fs.bdf", "gb24st.bdf"],
    ],
  },
  traditionalFonts: {
    debian: "xfonts-intl-chinese",
    purpose: "the XMF-I's traditional Chinese fonts",
    upstream: "https://ftp.gnu.org/gnu/intlfonts/intlfonts-1.2.1.tar.gz",
    layouts: [
      [`${X_FONTS}/taipei16.pcf.gz`, `${X_FONTS}/taipei24.pcf.gz`],
      ["Chinese/taipei16.bdf", "Chinese/taipei24.bdf"],
    ],
  },
  japaneseFont: {
    debian: "xfonts-shinonome",
    purpose: "the font of the FM-7's Kanji ROM",
    upstream: "http://openlab.ring.gr.jp/efont/dist/shinonome/shinonome-0.9.11p1.tar.bz2",
    layouts: [[`${X_FONTS}/shnmk16.pcf.gz`], ["bdf/shnmk16.bdf"]],
  },
  dictionary: {
    debian: "rime-data-pinyin-simp",
    purpose: "the XMF-I's pinyin dictionary",
    upstream: "https://github.com/rime/rime-pinyin-simp/archive/52b9c75.tar.gz",
    layouts: [["share/rime-data/pinyin_simp.dict.yaml"], ["pinyin_simp.dict.yaml"]],
  },
} satisfies Record<string, Source>;

/** The paths of a source's files. Fonts come as the 16-dot one, then the 24-dot one. */
export function provideHanziSource(name: keyof typeof SOURCES): Promise<string[]> {
  const { debian, purpose, upstream, layouts } = SOURCES[name];
  return provide({
    id: debian,
    purpose,
    find: async (prefix) =>
      layouts
        .map((files) => files.map((file) => join(prefix?.path ?? "/usr", file)))
        .find((paths) => paths.every(existsSync)),
    packages: { apt: [debian] },
    isData: true,
    fallback: { source: "its makers' archive", install: (folder) => downloadArchive(upstream, folder) },
  });
}

/** Only tools/hanzi/extract.ts needs it. It looks for its tables in the system's folders, so an unpacked copy is no use. */
export function provideOpenCc(): Promise<string> {
  return provide({
    id: "opencc",
    purpose: "OpenCC, which chooses the traditional forms",
    find: (prefix) => (prefix ? Promise.resolve(undefined) : findProgram(["opencc"], prefix)),
    packages: { apt: ["opencc"], dnf: ["opencc-tools"], brew: ["opencc"] },
  });
}
