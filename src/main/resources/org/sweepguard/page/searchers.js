// Who may search. A figure is here only with its source; where none is known, the user must give one.

/**
 * @typedef {{id: string, label: string, noun: string, resource: string, sweepWidth: string, speed: string,
 *   source: string, travel?: string}} Searcher
 */

const FOREST =
  "for an adult in temperate forest (\u201cNew sweep widths values\u201d, Rescue conference, rescue.is, 2018).";
const PACE = " People search at 2.5 to 3 km/h (IGT4SAR).";

/** @type {Searcher[]} */
export const SEARCHERS = [
  {
    id: "day",
    label: "Walkers, day",
    noun: "Searcher",
    resource: "searchers",
    sweepWidth: "64",
    speed: "2.5km/h",
    source: `64 m was measured by day, at medium visibility, ${FOREST}${PACE}`,
  },
  {
    id: "night",
    label: "Walkers, night",
    noun: "Searcher",
    resource: "searchers",
    sweepWidth: "22",
    speed: "2.5km/h",
    source: `22 m was measured at night, at medium visibility, ${FOREST} Halve it for a dim torch.${PACE}`,
  },
  {
    id: "infrared",
    label: "Night, infrared",
    noun: "Searcher",
    resource: "searchers",
    sweepWidth: "68",
    speed: "2.5km/h",
    source: `68 m was measured at night with infrared, at low visibility, ${FOREST}${PACE}`,
  },
  {
    id: "dogs",
    label: "Dogs",
    noun: "Dog team",
    resource: "dogs",
    sweepWidth: "95",
    speed: "2.5km/h",
    source: `95 m was measured for air-scent dog teams, with 44 to 145 m at 95 % confidence (doi:10.1016/j.wem.2014.10.004).${PACE}`,
  },
  {
    id: "drones",
    label: "Drones",
    noun: "Drone",
    resource: "drones",
    travel: "air",
    sweepWidth: "",
    speed: "5",
    source:
      "We know of no measured sweep width: enter your own. It is less than the camera's footprint, which is 66 m " +
      "from 80 m up with a 45\u00b0 view. 5 m/s is QGroundControl's example for a multirotor. " +
      "An obstacle is a no-fly zone at every height.",
  },
  {
    id: "boats",
    label: "Boats",
    noun: "Boat",
    resource: "boats",
    travel: "air",
    sweepWidth: "",
    speed: "",
    source:
      "We have no sourced figures for boats: enter the sweep width from your own tables, and the speed, as in 12kn.",
  },
];

/** @param {import("./search.js").Search} search */
export const searcherOf = ({ values }) => SEARCHERS.find(({ id }) => id === values.who);
