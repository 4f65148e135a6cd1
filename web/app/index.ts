import "../element/index.ts";
import { WindfallApp } from "./app.ts";
import { workOffline } from "./offline.ts";

customElements.define("windfall-app", WindfallApp);

const app = document.querySelector<WindfallApp>("windfall-app");
if (app) workOffline(app.page);
