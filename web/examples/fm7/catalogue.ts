/** The FM-7's examples, by kind. Their words are in web/locales/gallery, and their listings are beside this file. */
export const GALLERY = {
  pictures: ["fuji", "sakura", "ripples"],
  games: ["saucers", "maze", "readings"],
} as const;

export type JapaneseExampleId = (typeof GALLERY)[keyof typeof GALLERY][number];

export const EXAMPLES: JapaneseExampleId[] = Object.values(GALLERY).flat();

/** The line that each card suggests typing over the program's own. */
export const CHANGES: Record<JapaneseExampleId, string> = {
  fuji: "20 SUMMIT=40:SNOW=80",
  sakura: '20 TUNE$="V11"',
  ripples: "20 SHAPE=&HA3",
  saucers: "20 AMMO=30:PACE=3",
  maze: "20 W=26:H=15",
  readings: "20 N=16",
};
