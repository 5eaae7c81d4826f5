# GeoServer with WPS and SweepGuard at http://localhost:8080/geoserver. Build first: ./mvnw -DskipTests package
# GEOSERVER_VERSION picks another image, such as 2.28.5 or 2.27.6.
# This file follows the image's documentation, but has not been run. See docs/geoserver.md.
services:
  geoserver:
    image: docker.osgeo.org/geoserver:${GEOSERVER_VERSION:-3.0.1}
    ports:
      # Loopback only, because the image starts with a well-known administrator password.
      - "127.0.0.1:8080:8080"
    environment:
      INSTALL_EXTENSIONS: "true"
      STABLE_EXTENSIONS: wps
      EXTRA_JAVA_OPTS: -Xms512m -Xmx2g
    volumes:
      - data:/opt/geoserver_data
      - type: bind
        source: ./target/sweepguard-0.3.0-plugin.jar
        target: /opt/additional_libs/sweepguard-plugin.jar
        read_only: true
        bind:
          # Fail if the jar has not been built, instead of mounting an empty folder.
          create_host_path: false
      # The planning page, at /geoserver/www/sweepguard/index.html
      - type: bind
        source: ./target/sweepguard-0.3.0-geoserver/www/sweepguard
        target: /opt/geoserver_data/www/sweepguard
        read_only: true
        bind:
          create_host_path: false

volumes:
  data:
