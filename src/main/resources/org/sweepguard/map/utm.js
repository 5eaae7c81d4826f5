// UTM on WGS 84, for the grid and the lanes of a sheet. The series is Krüger's, good to a millimetre within a zone.

class Utm {
  /** @param {string} zone its number and band, such as 32U */
  constructor(zone) {
    this.zone = zone;
    this.meridian = ((6 * Number.parseInt(zone, 10) - 183) * Math.PI) / 180;
    this.falseNorthing = zone.slice(-1) < "N" ? 1e7 : 0;
  }

  /** @param {Place} place */
  of({ x, y }) {
    const flattening = 1 / 298.257223563;
    const n = flattening / (2 - flattening);
    const eccentricity = Math.sqrt(flattening * (2 - flattening));
    const east = (x / 128 - 1) * Math.PI - this.meridian;
    const mercator = (1 - y / 128) * Math.PI;
    const t = Math.sinh(mercator - eccentricity * Math.atanh(eccentricity * Math.tanh(mercator)));
    const [xi, eta] = [Math.atan2(t, Math.cos(east)), Math.atanh(Math.sin(east) / Math.hypot(1, t))];
    let [up, across] = [xi, eta];
    const terms = [
      n / 2 - (2 * n ** 2) / 3 + (5 * n ** 3) / 16,
      (13 * n ** 2) / 48 - (3 * n ** 3) / 5,
      (61 * n ** 3) / 240,
    ];
    terms.forEach((term, i) => {
      const k = 2 * (i + 1);
      up += term * Math.sin(k * xi) * Math.cosh(k * eta);
      across += term * Math.cos(k * xi) * Math.sinh(k * eta);
    });
    const radius = ((0.9996 * 6378137) / (1 + n)) * (1 + n ** 2 / 4);
    return { easting: 5e5 + radius * across, northing: this.falseNorthing + radius * up };
  }

  /**
   * The grid is turned by a few degrees at most, so stepping by what is still missing soon gets there.
   * @param {number} easting
   * @param {number} northing
   * @param {Place} near
   */
  placeOf(easting, northing, near) {
    let { x, y } = near;
    for (let i = 0; i < 8; i++) {
      const [reached, metres] = [this.of({ x, y }), metresPerUnit({ x, y })];
      x += (easting - reached.easting) / metres;
      y -= (northing - reached.northing) / metres;
    }
    return { x, y };
  }

  /** @param {Place} place */
  text(place) {
    const { easting, northing } = this.of(place);
    return `${easting.toFixed(0)} ${northing.toFixed(0)}`;
  }
}
