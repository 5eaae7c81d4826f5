// The head of a briefing sheet, and the fields that fill it. What is left empty is a line to write on.

const HEAD_FIELDS = {
  incident: "Incident",
  date: "Date",
  radio: "Radio channel",
  declination: "Declination (\u00b0 east)",
  subject: "Subject",
};

/** On the planning page, the class "kept" makes them part of the search. */
function addHeadFields() {
  for (const [name, label] of Object.entries(HEAD_FIELDS)) {
    const field = element("input", { id: `field-${name}`, name, className: "kept", autocomplete: "off" });
    $("#head-fields").append(element("label", {}, label, field));
  }
  const problem = element("p", { id: "bad-declination", hidden: true }, "Give the declination as 3.5E, 12W or -12.");
  $("#head-fields").append(problem);
  $("#field-declination").addEventListener("input", () => {
    problem.hidden = !headText("declination") || declination() !== null;
  });
}

/** @type {(name: string) => string} */
const headText = (name) => $(`#field-${name}`).value.trim();

/** How many degrees east of true north a compass points; null if that is not given. */
function declination() {
  const [, sign, digits, side] =
    /^([-+\u2212]?)(\d+(?:[.,]\d+)?)\s*\u00b0?\s*([EW]?)$/i.exec(headText("declination")) ?? [];
  const degrees = Number(digits?.replace(",", "."));
  if (!(degrees <= 180) || (sign && side)) return null;
  return /[-\u2212w]/i.test(sign + side) ? -degrees : degrees;
}

/** @param {number} degrees */
const compass = (degrees) => `${String((Math.round(degrees) + 720) % 360).padStart(3, "0")}\u00b0`;

/**
 * @param {Plan} plan
 * @param {Crew} crew
 */
function headOf(plan, { number, robots }) {
  const start = plan.start === undefined ? "" : new Date(plan.start).toLocaleDateString("en-GB", { dateStyle: "long" });
  const rows = element("dl", { className: "head" });
  fillRows(rows, [
    [HEAD_FIELDS.incident, headText("incident")],
    [HEAD_FIELDS.date, headText("date") || start],
    [HEAD_FIELDS.subject, headText("subject")],
    [HEAD_FIELDS.radio, headText("radio")],
  ]);
  const name = crewName(plan, number);
  const members = robots.map((robot) => robotName(plan, robot.number)).join(", ");
  const title = plan.summary.sorties ? name : `${name} of ${plan.robots.length}`;
  return [element("h1", {}, title, element("small", {}, members === name ? "" : `: ${members}`)), rows];
}
