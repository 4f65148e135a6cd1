/** The addresses of our earlier firmware, which only old links and workspaces ask for, and of the fonts that seldom are. */
export const RELEASED_FILES = import.meta.glob<string>(
  ["@build/roms/*.*.rom", "@build/roms/{xmf1-print,fm7-kanji}.bin"],
  {
    eager: true,
    query: "?url",
    import: "default",
  },
);
