/** The HTML that puts a link's machine in another page. */

const quoted = (text: string) => `"${text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

export function elementSnippet(link: string): string {
  const script = new URL("embed.js", link).href;
  return `<script src=${quoted(script)} defer></script>\n<windfall-machine src=${quoted(new URL(link).hash)}></windfall-machine>`;
}

export function frameSnippet(link: string): string {
  const allowed = "autoplay; fullscreen; gamepad; clipboard-write";
  return `<iframe src=${quoted(link)} title="Windfall" width="720" height="720" allow="${allowed}" loading="lazy"></iframe>`;
}
