/**
 * The service worker. It serves one whole version of the site, and a newer one waits until no page uses the old. Anything
 * else in the same folder, such as a school's own disks, is left to the network.
 */
import { cacheNames, clientsClaim } from "workbox-core";
import { addPlugins, matchPrecache, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { CacheFirst } from "workbox-strategies";

/** The part of a service worker's scope that is used. TypeScript cannot have its types and the page's in one project. */
declare const self: EventTarget & {
  /** Written by the build: the files, and the script that this version's page names. */
  WINDFALL_SITE: { files: PrecacheEntry[]; script: string };
  registration: ServiceWorkerRegistration;
  clients: { matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
};

const { files, script } = self.WINDFALL_SITE;
const { scope } = self.registration;
const inScope = (address: string) => (address.startsWith(scope) ? address.slice(scope.length) : undefined);
const isPage = (address: string) => /^(index\.html)?([?#]|$)/.test(inScope(address) ?? "elsewhere");

// A host that is half way through an update must not leave one version's page with another's files.
addPlugins([
  {
    async cacheWillUpdate({ request, response }) {
      const isRight = response.ok && (!isPage(request.url) || (await response.clone().text()).includes(script));
      return isRight ? response : null;
    },
  },
]);

registerRoute(
  ({ request }) => request.mode === "navigate" && isPage(request.url),
  async ({ request }) => (await matchPrecache("index.html")) ?? fetch(request),
);
// A shared link whose # has been percent-encoded.
registerRoute(
  ({ request }) => request.mode === "navigate" && /^(index\.html)?%(25)*23v\d/.test(inScope(request.url) ?? ""),
  async ({ request }) => Response.redirect(scope + inScope(request.url)?.replace(/^[^%]*%(25)*23/, "#")),
);
precacheAndRoute(files);
// Other machines' files. They are named by their contents, so a kept one is never stale.
registerRoute(
  ({ url }) => /^assets\/[^/]+-[\w-]{8}\.(wasm|rom|bin|json)$/.test(inScope(url.href) ?? ""),
  new CacheFirst({ cacheName: cacheNames.runtime }),
);
clientsClaim();

// A page asks for the update when its user has. Other pages would be left with files that have gone.
self.addEventListener("message", async (event) => {
  const pages = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  const isAlone = pages.filter(({ url }) => isPage(url)).length <= 1;
  (event as MessageEvent).ports[0]?.postMessage(isAlone);
  if (isAlone) await self.skipWaiting();
});
