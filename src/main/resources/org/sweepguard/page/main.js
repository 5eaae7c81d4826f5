// Puts the planning page together. It also uses the scripts of map.html, whose names are global.

import { Chart } from "./chart.js";
import { addCurve } from "./curve.js";
import { find, part } from "./dom.js";
import { addDownloads } from "./downloads.js";
import { addDrops } from "./drops.js";
import { addFactors } from "./factors.js";
import { addFields } from "./fields.js";
import { GroundForm } from "./ground.js";
import { addPanes } from "./panes.js";
import { addPlaces } from "./places.js";
import { keepPlanning } from "./planning.js";
import { asProblem } from "./problems.js";
import { addOpen, addSave } from "./saving.js";
import { has } from "./search.js";
import { connect } from "./server.js";
import { Status } from "./status.js";
import { Store } from "./store.js";
import { Tools } from "./tools.js";

const store = new Store();
await store.restore();
addSave(store);

/** For tests, and for a look from the browser's console. */
export const chart = new Chart(store);
const status = new Status(chart);

try {
  const server = await connect();
  const { serve, wfs, tiles } = server.settings;
  document.body.classList.toggle("with-serve", Boolean(serve));
  document.body.classList.toggle("with-wfs", Boolean(wfs));
  find("#tiles", HTMLInputElement).value = tiles;
  if (serve?.tileFile) chart.useTileFile(serve.tileFile);
  addFields(store, server.parameters.View);
  addFactors(store);
  const tools = new Tools(store, chart);
  const arrive = addPlaces(store, server, chart, tools);
  addDrops(new GroundForm(store, server, tools, arrive), addOpen(store, server));
  store.follow((search) => part("#shows").toggleAttribute("hidden", !has(search, "walked")));
  const takers = [addCurve(store, server), addDownloads(store, server), addPanes(has(store.search, "area"))];
  keepPlanning(store, server, chart, status, (planned) => {
    for (const take of takers) take(planned);
  });
  part("#inputs").inert = false;
} catch (failure) {
  status.failed(asProblem(failure), () => window.location.reload());
}
