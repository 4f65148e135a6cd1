/** The XMF-I's and the FM-7's fonts, which would treble embed.js. web/element/beside-embed.ts loads them when they are needed. */
export const BESIDE_EMBED = ["xmf1-charset.bin", "xmf1-print.bin", "fm7-kanji.bin"];
