# Build from the top of the repository: docker build -f src/main/docker/Dockerfile .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip -Dassembly.skipAssembly package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --create-home fleetlife && install -d -o fleetlife /backups
COPY --from=build /source/target/quarkus-app /opt/fleetlife/app
COPY --chmod=755 src/main/archive/bin/fleetlife src/main/docker/ready /opt/fleetlife/bin/
ENV PATH=/opt/fleetlife/bin:$PATH FLEETLIFE_HOST=0.0.0.0
USER fleetlife
WORKDIR /backups
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m CMD ["ready"]
ENTRYPOINT ["fleetlife"]
