// A WPS 1.0.0 client that suits both `sweep serve` and GeoServer.

import { wait } from "./dom.js";
import { Problem, problemOf } from "./problems.js";

/**
 * @typedef {{key: string, title: string, description: string, isLayer: boolean, choices: string[],
 *   standard: string}} Parameter
 * @typedef {{name: string, namespace: string}} Published a layer of the GeoServer that the page came from
 * @typedef {{title: string, data: GeoJSON.FeatureCollection} | {title: string, raster: string} |
 *   {published: Published}} LayerInput
 * @typedef {[string, string | LayerInput]} Input
 * @typedef {{signal?: AbortSignal, onProgress?: (task: string, percent: number) => void}} Watch
 */

const EMPTY = "the server's answer is empty.";

/** GeoServer marks a job as failed before it has stored the cause. In between, a poll finds no file, then an empty one. */
const NOT_STORED_YET = ["cannot be located on disk", EMPTY];
const STORING_POLLS = 20;

/**
 * @param {Document | Element} parent
 * @param {string} name in any namespace
 */
export const allOf = (parent, name) => [...parent.getElementsByTagNameNS("*", name)];

/** @type {(parent: Document | Element, name: string) => string} */
export const textOf = (parent, name) => allOf(parent, name)[0]?.textContent ?? "";

/** @param {string} text */
const escaped = (text) =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @type {WeakMap<GeoJSON.FeatureCollection, string>} */
const sent = new WeakMap();

/**
 * Plain ASCII with no greater-than sign, which could end the CDATA section that GeoServer wants.
 * @param {GeoJSON.FeatureCollection} data
 */
function inCdata(data) {
  /** @param {string} sign */
  const code = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = sent.get(data) ?? `<![CDATA[${JSON.stringify(data).replace(/[^ -=?-~]/g, code)}]]>`;
  sent.set(data, text);
  return text;
}

/** @param {string | LayerInput} value */
function valueXml(value) {
  if (typeof value === "string") return `<wps:Data><wps:LiteralData>${escaped(value)}</wps:LiteralData></wps:Data>`;
  if ("data" in value) {
    return `<ows:Title>${escaped(value.title)}</ows:Title><wps:Data>
      <wps:ComplexData mimeType="application/json">${inCdata(value.data)}</wps:ComplexData></wps:Data>`;
  }
  if ("raster" in value) {
    return `<ows:Title>${escaped(value.title)}</ows:Title><wps:Data>
      <wps:ComplexData mimeType="image/tiff" encoding="base64">${value.raster}</wps:ComplexData></wps:Data>`;
  }
  const { name, namespace } = value.published;
  const prefix = /^([A-Za-z_][\w.-]*):/.exec(name)?.[1];
  // To GeoServer this address means itself.
  return `<wps:Reference mimeType="text/xml; subtype=wfs-collection/1.0" xlink:href="http://geoserver/wfs"
    method="POST"><wps:Body><wfs:GetFeature service="WFS" version="1.0.0" outputFormat="GML2"
    ${prefix && namespace ? `xmlns:${prefix}="${escaped(namespace)}"` : ""}><wfs:Query typeName="${escaped(name)}"/>
    </wfs:GetFeature></wps:Body></wps:Reference>`;
}

/**
 * @param {string} process
 * @param {Input[]} inputs
 */
function executeXml(process, inputs) {
  const given = inputs.map(
    ([key, value]) => `<wps:Input><ows:Identifier>${escaped(key)}</ows:Identifier>${valueXml(value)}</wps:Input>`,
  );
  return `<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:wfs="http://www.opengis.net/wfs"><ows:Identifier>${process}</ows:Identifier>
    <wps:DataInputs>${given.join("")}</wps:DataInputs>
    <wps:ResponseForm><wps:ResponseDocument storeExecuteResponse="true" status="true">
    <wps:Output><ows:Identifier>result</ows:Identifier></wps:Output>
    </wps:ResponseDocument></wps:ResponseForm></wps:Execute>`;
}

/**
 * Judges an answer by its body, since GeoServer reports failures with status 200.
 * @param {string} address
 * @param {RequestInit} [request]
 */
export async function fetchXml(address, request) {
  const silence = () => {
    throw new Problem("", "the server does not answer. Your search is kept in this browser.");
  };
  const response = await fetch(address, { cache: "no-store", ...request }).catch(silence);
  const text = await response.text().catch(silence);
  if (response.ok && !text.trim()) throw new Problem("", EMPTY);
  if (!response.headers.get("Content-Type")?.includes("xml")) {
    throw new Problem("", `the server answered with status ${response.status}, and not as a WPS or WFS does.`);
  }
  const answer = new DOMParser().parseFromString(text, "text/xml");
  const failures = allOf(answer, "ExceptionText").map((each) => each.textContent);
  if (failures.length) throw problemOf(failures.join("\n").trim());
  return answer;
}

export class Wps {
  /** @param {string} address */
  constructor(address) {
    this.address = address;
  }

  /** @param {Record<string, string>} query */
  link(query) {
    return `${this.address}?${new URLSearchParams({ service: "WPS", version: "1.0.0", ...query })}`;
  }

  /**
   * @param {string} process
   * @returns {Promise<Parameter[]>}
   */
  async describe(process) {
    const answer = await fetchXml(this.link({ request: "DescribeProcess", identifier: process }));
    return allOf(answer, "Input").map((input) => ({
      key: textOf(input, "Identifier"),
      title: textOf(input, "Title"),
      description: textOf(input, "Abstract"),
      isLayer: allOf(input, "ComplexData").length > 0,
      choices: allOf(input, "Value").map((value) => value.textContent ?? ""),
      standard: textOf(input, "DefaultValue"),
    }));
  }

  /**
   * Runs a process whose output is `result`. However that ends, the job is dismissed, which stops it or frees its room.
   * @param {string} process
   * @param {Input[]} inputs
   * @param {Watch} [watch]
   */
  async execute(process, inputs, { signal, onProgress } = {}) {
    const started = performance.now();
    // The request itself is never aborted: only its answer names the job that is to be stopped.
    const request = { method: "POST", headers: { "Content-Type": "text/xml; charset=UTF-8" } };
    let answer = await fetchXml(this.address, { ...request, body: executeXml(process, inputs) });
    const location = answer.documentElement.getAttribute("statusLocation") ?? "";
    const executionId = /executionId=([^&]+)/i.exec(location)?.[1] ?? "";
    const dismiss = () => fetch(this.link({ request: "Dismiss", executionId }), { keepalive: true }).catch(() => {});
    window.addEventListener("pagehide", dismiss);
    try {
      while (allOf(answer, "ProcessSucceeded").length === 0) {
        const status = allOf(answer, "Status")[0]?.firstElementChild;
        if (!status || status.localName === "ProcessFailed") throw new Problem("", "the job failed on the server.");
        onProgress?.(status.textContent ?? "", Number(status.getAttribute("percentCompleted")));
        // Waiting a tenth of the time so far delays no answer by more than that.
        await wait(Math.max(15, Math.min(500, (performance.now() - started) / 10)), signal);
        signal?.throwIfAborted();
        answer = await this.poll(executionId);
      }
      signal?.throwIfAborted();
      return textOf(allOf(answer, "ProcessOutputs")[0] ?? answer, "LiteralData");
    } finally {
      window.removeEventListener("pagehide", dismiss);
      dismiss();
    }
  }

  /** @param {string} executionId */
  async poll(executionId) {
    for (let tries = 1; ; tries++) {
      try {
        return await fetchXml(this.link({ request: "GetExecutionStatus", executionId }));
      } catch (failure) {
        if (tries === STORING_POLLS || !NOT_STORED_YET.some((words) => String(failure).includes(words))) throw failure;
        await wait(500);
      }
    }
  }
}
