# Two images, built from the project's root: see docs/how-to/docker.md.
#   docker build -f docker/Dockerfile -t spate .
#   docker build -f docker/Dockerfile -t spate-geoserver --target geoserver .
ARG GEOSERVER_VERSION=2.27.1

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml LICENSE NOTICE.md ./
COPY src/main src/main
COPY src/qgis src/qgis
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -q -Dquick -Dmaven.test.skip package

FROM docker.osgeo.org/geoserver:${GEOSERVER_VERSION} AS geoserver
# The script succeeds even if its download fails, so the result is checked.
RUN INSTALL_EXTENSIONS=true STABLE_EXTENSIONS=wps bash /opt/install-extensions.sh \
    && ls "$GEOSERVER_LIB_DIR"/gs-wps-core-*.jar
COPY --from=build /build/target/spate-geoserver.jar /opt/additional_libs/
COPY geoserver-data /opt/geoserver_data
COPY docker/wps.xml /opt/geoserver_data/
COPY docker/geoserver-start /opt/spate/
ENV SKIP_DEMO_DATA=true RUN_UNPRIVILEGED=true
VOLUME /opt/geoserver_data

FROM eclipse-temurin:17-jre AS standalone
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home spate \
    && install -d -o spate -g spate /data
COPY --from=build /build/target/spate.jar /opt/spate/
COPY --chown=10001:10001 geoserver-data /data
ENV SPATE_HOST=0.0.0.0 SPATE_PORT=8080 SPATE_DATA_DIR=/data LC_ALL=C.UTF-8
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
    CMD curl --fail --silent --noproxy '*' --output /dev/null "http://127.0.0.1:$SPATE_PORT/health"
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/spate/spate.jar"]
CMD ["serve"]
