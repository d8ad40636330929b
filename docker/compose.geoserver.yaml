# GeoServer with its WPS extension and Spate's plug-in: see docs/how-to/docker.md.
name: spate-geoserver

services:
  geoserver:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: geoserver
      args:
        GEOSERVER_VERSION: ${GEOSERVER_VERSION:-2.27.1}
    # The image's own start, which is given the password only while the volume has no users.
    entrypoint: [sh, /opt/spate/geoserver-start, bash, /opt/startup.sh]
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    environment:
      GEOSERVER_ADMIN_USER: admin
      EXTRA_JAVA_OPTS: -Xms256m -Xmx2g
      # With no value here, each is taken from the shell if it is set there.
      GEOSERVER_ADMIN_PASSWORD:
      PROXY_BASE_URL:
      SPATE_MAX_FEATURES:
      SPATE_MAX_VERTICES:
      SPATE_MAX_CELLS:
    volumes: ["data:/opt/geoserver_data"]

volumes:
  data:
